"""The words that cannot change a model.

A statement is solved only if every word in it is accounted for: by the topic that solves it, or
by these lists. So a word belongs here only if no formula depends on its presence. "Hollow",
"tapered", "suddenly", "each" and "not" must never be added.
"""

from __future__ import annotations

from checkers.core.reading.words import stems

ASKING = stems("find determine calculate compute estimate evaluate obtain what how predict specify")

# Words that open a clause or phrase which qualifies the question and is not its subject.
SUBORDINATING = stems("""
    if when whenever while where whereas assuming assume given taking take using use considering
    consider for with under at in on by from according based as after during since so that which
    neglecting ignoring without per provided suppose to until till before
""")

LINKING = stems("""
    is are was were be been being will would shall should must can could may might has have had
    does do did equals equal becomes become comes works
""")

PREPOSITIONS = stems("""
    of in on at to for with by from into onto through throughout over under across along between
    about around upon against within via during per as than towards toward
""")

_GRAMMAR = stems("""
    a an the this that these those it its they them their there here and or but also then thus
    hence therefore so such which whose who where when while whereas if what how much many one
    we you your i he she his her us our any some both s etc ie eg viz respectively since because
    only just now still itself own very quite well already currently presently until till order
    out up whenever once
""")

_TASK = stems("""
    assume assumption take taken taking use using used consider given give gives gave suppose let
    known know find found state stated express expressed answer value magnitude amount approximate
    approximately approx nearly near nearest closest close about roughly around most following
    follows correct option choose chosen select selected selection according accordance based
    basis apply applied application applicable data detail particular specification specified
    specify property parameter question problem case condition situation term unit si numerical
    method approach formula equation relation relationship law rule theory principle analysis
    calculation result resulting corresponding correspond expected expect likely required require
    requirement need needed necessary desired desire wanted want wish suitable appropriate proper
    adequate sufficient enough recommended recommend proposed intended meant purpose certain
    typical ordinary usual usually common standard conventional simple plain normally general
    provided provide available possible able capable capability designed design designer sized
    checked check tested test testing trial experiment measured measure measurement observed
    observe observation recorded record reported report read reading indicated indicate show
    shows showed noted note quoted listed lists catalogue catalog datasheet handbook table
    manufacturer maker supplier estimated treat treated regarded modelled modeled model idealised
    idealized represented represent described defined called named labelled marked say says work
    working worked operate operating operation service duty run running ran function perform
    performance made make making built build construct constructed fabricated manufactured formed
    form consist consisting comprise comprising composed contain containing having hold held
    holding keep kept maintain maintained remain remaining stay carry carried carries support
    sustain withstand resist bear bears borne subject subjected experience undergo undergoes
    undergoing act acting exert exerted impose imposed induce induced develop developed produce
    produced cause caused create created generate generated occur occurring arise arising set
    setting attain attained reach reached achieve achieved get gets got see sees seen transmit
    deliver delivered receive received supply supplied drive drives driven drove powered connect
    connected attach attached mount mounted fit fitted install installed place placed put
    located equipped employ employed join joined fasten fastened secure secured serve handle
    pass passing go goes going come lie lies exist present involve involved ensure avoid prevent
    limit limited restricted restrict exceed exceeding due owing allowable maximum steady steadily
    constant uniform static gradually slowly continuous continuously straight homogeneous
    isotropic linear linearly elastic prismatic pure purely ideal theoretical theoretically
    nominal actual exactly exact direct directly entire whole complete full fully single long
    short small large big heavy light lightly high low good commercial industrial domestic
    modern old particular way manner means type kind grade size dimension point place
    everywhere overall total rating capacity together firmly securely job task help happens
""")

_MATERIALS = stems("""
    material metal metallic alloy steel mild stainless carbon structural iron cast grey gray
    wrought forged aluminium copper brass bronze phosphor titanium nickel chromium chrome vanadium
    magnesium zinc tungsten ductile hardened tempered annealed drawn rolled timber wood wooden
    concrete plastic polymer nylon rubber leather glass ceramic fabric canvas cotton brick
    music piano asbestos cork babbitt carbide hss duralumin fireclay
""")

_THINGS = stems("""
    machine machinery mechanism mechanical device equipment apparatus instrument system assembly
    arrangement component part member element piece specimen sample body object item structure
    frame framework rig setup unit plant factory mill workshop shop laboratory lab site station
    facility industry company firm warehouse building house home office hospital school farm mine
    bridge tower roof floor ceiling platform deck walkway balcony canopy scaffold mezzanine shelf
    truss crane hoist winch lift elevator conveyor escalator excavator loader forklift tractor
    truck lorry car automobile automotive vehicle bus van motorcycle scooter bicycle wagon trolley
    cart trailer locomotive railway rail ship boat marine aircraft airplane aeroplane helicopter
    drone robot robotic motor electric electrical engine diesel petrol generator alternator dynamo
    turbine pump compressor blower fan propeller impeller agitator mixer stirrer
    crusher grinder lathe press printer printing packaging packing textile paper cement sugar
    chemical food dairy processing process production hydraulic pneumatic actuator piston valve
    gearbox reducer spindle axle shaft shafting rod bar tie link linkage hanger bracket hook handle
    housing casing base foundation mounting fixture jig tool tooling appliance washing wind
    engineer engineering technician student operator worker mechanic inspector apprentice
    team project prototype product customer client maintenance inspection repair replacement
    end surface side face section cross line axis direction plane location position region zone
    sensor meter dial tachometer dynamometer bench stand
""")

NEUTRAL = _GRAMMAR | ASKING | LINKING | PREPOSITIONS | _TASK | _MATERIALS | _THINGS

# Names of quantities. They are harmless in passing, but beside a number or at the head of the
# question they say what is meant, and the topic must know them.
MEASURES = stems("""
    force stress strain speed length diameter width thickness depth height area volume mass weight
    power torque moment pressure temperature energy time angle distance strength modulus factor
    coefficient ratio rate number life frequency density stiffness efficiency heat
    deflection deform tension friction flow gravity acceleration period
""")

# Words that pick one of several like things. Only a phrase that is really used accounts for them.
QUALIFIERS = stems("""
    inner outer minimum mean initial final left right increase decrease change first second larger
    smaller upper lower free centre hot cold inlet outlet each per half other same vary between
""")

# What a question that sets two states of one thing side by side is told in.
COMPARING = stems("""
    increase decrease change changed new initial old same other another second first else unchanged
    unaltered all identical ratio factor times percent replace but instead two everything
    altered modified redesigned compared relative previous former latter earlier similar except
    differ different equal multiplied simultaneously fraction things aspects respects otherwise
""")
