"""The words that cannot change a model.

A statement is solved only if every word in it is accounted for: by the topic that solves it, or
by these lists. So a word belongs here only if no formula depends on its presence. "Hollow",
"tapered", "suddenly", "each" and "not" must never be added.
"""

from __future__ import annotations

from checkers.core.reading.scenery import MATERIALS, THINGS
from checkers.core.reading.words import stems

ASKING = stems("find determine calculate compute estimate evaluate obtain what how predict specify")

# Words that open a clause or phrase which qualifies the question and is not its subject.
SUBORDINATING = stems("""
    if when whenever while where whereas assuming assume given taking take using use considering
    consider for with under at in on by from according based as after during since so that which
    neglecting ignoring without per provided suppose to until till before
""")

LINKING = stems("""
    is are was were be been being will would shall should must can could may might has have had does
    do did equals equal becomes become comes
""")

ALTERING = stems("multiplies changes increases decreases")

PREPOSITIONS = stems("""
    of in on at to for with by from into onto through throughout over under across along between
    about around upon against within via during per as than towards toward
""")

_GRAMMAR = stems("""
    a an the this that these those it its they them their there here and or but also then thus hence
    therefore so such which whose who where when while whereas if what how much many one we you your
    i he she his her us our any some both s etc ie eg viz respectively since because only just now
    still itself own very quite well already currently presently until till order out up whenever
    once
""")

# The telling of a problem: who wants what, how it is known, and how well things are made.
_TASK = stems("""
    able above accept acceptable accordance according accurate accurately achieve achieved act
    acting actual adequate adopt adopted aforementioned aim aligned allied allowable almost always
    amount analyse analysis analyze answer appear applicable application applied apply approach
    appropriate approx approximate approximately arise arising arranged asked assess assigned
    associated assume assumption attach attached attain attained attempt available avoid based
    basically basis bear bears big borne bought brand build built buy calculation call called
    capability capable capacity careful carefully carried carries carry case catalog catalogue cause
    caused certain check checked choose chosen claim clear close closest come commercial common
    compact complete comply composed comprise comprising condition confirm connect connected
    consequent consider consist consisting constant construct constructed consult consume contain
    containing context continuous continuously conventional convey correct correctly correspond
    corresponding coupled course create created custom data datasheet decide deduced defined deliver
    delivered demand derived described design designed designer desire desired detail detected
    develop developed dictate dimension direct directly displayed domestic draw drive driven drives
    drove due duty easily effect effectively elastic employ employed enormous enough ensure entire
    equation equipped essentially established estimated evenly everywhere exact exactly examine
    example exceed exceeding exert exerted exist existing expect expected experience experiment
    express expressed extent fabricated fact fairly fasten fastened fed find fine firmly fit fitted
    following follows foregoing form formed formula found full fully function furnish furnished gave
    general generally generate generated get gets give given gives go goes going good got grade
    gradually handbook handle happens having heavy held help high hold holding homogeneous hope
    horizontal housed huge ideal idealised idealized identified important impose imposed indicate
    indicated induce induced industrial inferred information install installed instance intend
    intended investigate involve involved isotropic job join joined keep kept kind know known
    labelled laid large law learn let lie lies light lightly likely limit limited linear linearly
    linked listed lists little located logged long look low lying machined made magnitude maintain
    maintained make maker making manner manufactured manufacturer marked massive maximum means meant
    measure measured measurement medium meet merely method model modeled modelled moderate modern
    modest monitored most mount mounted named near nearest nearly neatly necessary need needed nice
    nominal normally note noted numerical observation observe observed obvious occur occurring offer
    often old operate operating operation option ordered ordinary oriented overall owing parameter
    particular pass passing perfect perfectly perform performance picked place placed plain plan
    point positioned possible powered practical practically precise precisely present prevent
    principle prismatic problem produce produced proper properly property propose proposed prove
    provide provided published purchase pure purely purpose put question quote quoted ran rather
    rating reach reached read readily reading ready realistic really reasonable reasonably receive
    received recommend recommended record recorded reference regard regarded registered related
    relation relationship relevant remain remaining report reported represent represented require
    required requirement resist respect respective restrict restricted result resulting review
    roughly rule run running safely said satisfactory satisfy say says secure secured securely see
    seek seem seen sees select selected selection sell send sensible sent serve service set setting
    shaped short show showed shows si simple simply single sits sitting situated situation size
    sized slightly slim slowly small smoothly snugly sold somewhat spare special specially
    specification specified specify spend standard standing stands state stated static stay steadily
    steady stock stout straight study sturdy subject subjected subsequent sufficient sufficiently
    suit suitable supplied supplier supply support suppose sustain table tabulated take taken taking
    task tell term test tested testing theoretical theoretically theory think tightly tiny together
    told tolerable tolerate total transmit treat treated trial try type typical typically undergo
    undergoes undergoing uniform unit use used useful using usual usually value verify vertical view
    virtually want wanted way whole wish withstand work worked working
""")

# Ordinary doings. Where one matters, the statement gives an amount for it, which must be used.
ACTIONS = stems("""
    absorb accommodate account acts actually add added afterwards again although anywhere away axes
    back before behave blow briefly bring brought burn centric circulate contact continue cool
    counting discharge display down drew emerge endure engage entail even eventually exhibit expose
    far feed fill finish flow fly furthermore gently glide governed grip guarantee hang haul herein
    hit hoist however hung immersion impart include included including incur inflict issue justify
    kindly knowing last lasts later lets lift like likewise local manage mate mesh moreover motion
    move namely nevertheless next nonzero noting obey obeying obtain off pair please possess pour
    press protrude pull pump push quickly recall release remains remember sail serves similarly sit
    slide slow somewhere soon spot stand stays steer stick sticks store stream strike subsequently
    succeed suffer superimposed superposed surround survive suspend swing takes thereafter thereby
    though tighten too touch tow transport travel turn turns uses utilises utilizes warm warrant
    whereby wherein whether wind wound wrap yet
    admit afford ascertain attributable bearable calculated deemed deduce devise enable
    encounter establish feature handled impress incorporate intends involve issue manufacture
    necessitate numerically occasion originate plot possess proceed procure quantify rely
    render reveal routine seated sole specifically stipulate survey undertake utilise
    utilize verified
    algebraically him solve accompany
""")

# Names of quantities. They are harmless in passing, but beside a number or at the head of the
# question they say what is meant, and the topic must know them.
MEASURES = stems("""
    force stress strain speed length diameter width thickness depth height area volume mass weight
    power torque moment pressure temperature energy time angle distance strength modulus factor
    coefficient ratio rate number life frequency density stiffness efficiency heat span work
    discharge feed lift travel pull deflection deform tension friction flow gravity acceleration
    period
""")

NEUTRAL = (
    _GRAMMAR | ASKING | LINKING | PREPOSITIONS | _TASK | ACTIONS | MATERIALS | THINGS
) - MEASURES

# Phrases that are harmless whole, though their words alone are not.
HARMLESS_PHRASES = (
    "without|before|against|no|not fail|yield|breaking|damage|fracture, same material, "
    "no loss, without loss, no other information, two ends|supports, room temperature, "
    "concentric force, fore aft, increase|decrease|change from, rests on, after loading, "
    "normal operation|service|running|conditions"
)

# Phrases that may change a model, though each of their words is neutral.
UPSETTING_PHRASES = (
    "both|either side|face, both ends, laid|lying|turned side, speeding, "
    "perfectly|fully|ideal|elastic plastic, plastic deform|strain|torque|moment|zone, "
    "pair rod|bar|wire|cable|spring|bolt|rivet|pin|shaft|column|beam, pulley block, under water, "
    "mass|weight|force strike|hit|swing|blow, after release, let go, "
    "elongation|twist|deflection that|which remains, stress on|along axis, force|pull off axis, "
    "uniform along rod|bar|shaft, torque|pull uniform along, include own weight, "
    "force|pull|torque taken off, then taken off, also warm|cool, part force carried|taken, "
    "part which carried|taken, surround concrete, together rod|bar|wire, until yield, "
    "through lever, hang pulley, hang in water|oil, wound wire cylinder|pipe, closed piston, "
    "held|holds up cable|rope|wire|rod, support added, prevent turning, rolls ground|floor, "
    "elevator|lift slowing, large angle|swing|amplitude, pendulum & satellite|spacecraft|rocket, "
    "cantilever|beam & along axis, cylinder|pipe & ends held"
)

# Words that pick one of several like things. Only a phrase that is really used accounts for them.
QUALIFIERS = stems("""
    ± inner outer minimum mean initial final left right increase decrease change first second larger
    smaller upper lower free centre hot cold inlet outlet each per half other same vary between
""")

# What a question that sets two states of one thing side by side is told in.
COMPARING = stems("""
    increase decrease change changed new initial old same other another second first else unchanged
    unaltered all identical ratio factor times percent replace but instead two everything altered
    modified redesigned compared relative previous former latter earlier similar except differ
    different equal multiplied simultaneously fraction things aspects respects otherwise alike
""")


# What an amount of each kind may be called. One that is called a length is no diameter.
CALLED = {
    "m": stems("length span diameter width thickness depth height distance deflection deform lift"),
    "Pa": stems("stress pressure strength modulus"),
    "N": stems("force weight tension strength"),
    "": stems("factor coefficient ratio efficiency strain number"),
    "N*m": stems("torque moment energy heat"),
    "J": stems("torque moment energy heat"),
    "rad/s": stems("speed frequency"),
    "m/s": stems("speed"),
    "K": stems("temperature"),
    "rad": stems("angle"),
    "s": stems("time period life"),
    "kg": stems("mass weight force"),
}
