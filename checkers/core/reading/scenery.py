"""The things that a part belongs to and the places where it works. None enters a formula."""

from __future__ import annotations

from checkers.core.reading.words import stems

MATERIALS = stems("""
    material metal metallic alloy steel mild stainless carbon structural iron cast grey gray
    wrought forged aluminium copper brass bronze phosphor titanium nickel chromium chrome vanadium
    magnesium zinc tungsten ductile hardened tempered annealed drawn rolled timber wood wooden
    concrete polymer nylon rubber leather glass ceramic fabric canvas cotton brick
    music piano asbestos cork babbitt carbide hss duralumin fireclay silicon manganese molybdenum
    monel inconel invar gunmetal acrylic polyethylene pvc ptfe teflon epoxy fibreglass fiberglass
    pine oak teak fir spruce plywood granite stone marble masonry mortar clay foam polystyrene
    polyurethane wool mineral refractory sintered galvanised galvanized polished
""")

SUBSTANCES = stems(
    "steel iron aluminium copper brass bronze titanium concrete timber wood magnesium"
)

THINGS = stems("""
    machine machinery mechanism mechanical device equipment apparatus instrument system assembly
    arrangement component part member element piece specimen sample body object item structure
    frame framework rig setup unit plant factory mill workshop shop laboratory lab site station
    facility industry company firm warehouse building house home office hospital school farm mine
    bridge tower roof floor ceiling platform deck walkway balcony canopy scaffold mezzanine shelf
    truss crane hoist winch lift elevator conveyor escalator excavator loader forklift tractor
    truck lorry car automobile automotive vehicle bus van motorcycle scooter bicycle wagon trolley
    cart trailer locomotive railway rail ship boat marine aircraft airplane aeroplane helicopter
    drone robot robotic motor electric electrical engine diesel petrol generator alternator dynamo
    turbine pump compressor blower fan propeller impeller agitator mixer stirrer centrifuge
    crusher grinder lathe press printer printing packaging packing textile paper cement sugar
    chemical food dairy processing process production hydraulic pneumatic actuator piston valve
    gearbox reducer spindle axle shaft shafting rod bar tie link linkage hanger bracket hook handle
    housing casing base foundation mounting fixture jig tool tooling appliance washing wind
    engineer engineering technician student operator worker mechanic inspector apprentice
    team project prototype product customer client maintenance inspection repair replacement
    end ends surface side face section cross line axis direction plane location position region
    zone sensor meter dial tachometer dynamometer bench stand extensometer thermometer transducer
    bakery brewery quarry refinery foundry shipyard dock harbour harbor airport garage garden
    kitchen laundry greenhouse stadium theatre hall classroom college university town village city
    road highway street footbridge gantry jib boom mast derrick pylon antenna signboard sign
    signpost pole lamp chandelier awning shed barn silo hopper bin chute feeder screen sieve kiln
    sawmill saw shredder chipper extruder kneader blender harvester thresher baler mower tiller
    plough dredger bulldozer digger tram metro train coach ferry yacht tug submarine
    satellite spacecraft rocket glider kart buggy pickup sedan motorbike treadmill turntable
    carousel ride toy clock watch camera computer laptop server electronic electronics circuit
    battery servo servomotor stepper gearmotor countershaft driveshaft layshaft crankshaft
    camshaft lineshaft loom spinner ventilation ventilating irrigation mining agricultural
    construction bottling canning flour rice grain coal ore gravel pharmaceutical medical
    suspension chassis steering landing door gate latch lid window furniture chair seat desk
    household utility municipal portable mobile auxiliary main test quality
    control installation commissioning overhaul retrofit upgrade review report drawing
    datasheet nameplate manual textbook exam class lecture teacher instructor researcher trainee
    supervisor foreman machinist contractor owner person people man woman day morning today
    stage crate pallet container cargo payload package cage bucket skip goods luggage
""")

# Parts with formulas of their own. Beside the part that is analysed they are only scenery.
ELEMENTS = stems("""
    pulley sheave gear pinion wheel flywheel drum rotor bearing coupling clutch brake belt chain
    sprocket cam crank lever hub flange nut bolt plate tank boiler pipe cylinder cable rope wire
    wall ground block roller blade arm head cover joint water oil air steam gas fluid liquid
    plastic furnace oven room disc vessel centrifugal reciprocating
""")

# Features of a part. They read like scenery, and are the very things that change a model.
FEATURES = stems("""
    keyway keyseat spline notch crack flaw defect groove hole slot step taper shoulder gap brace
    bracing prop stay strut idler jockey tensioner sleeve liner lining coating core insert shim
    rust corrosion wear scale fouling creep shock impact preload backlash slope incline ramp
    vacuum moon overhang hinge kink bend elbow fitting leak leakage shield baffle stiffener rib
    margin allowance reserve overload imperfection offset cut half portion remainder rest
""")
