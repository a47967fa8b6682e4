"""The things that a part belongs to and the places where it works. None enters a formula."""

from __future__ import annotations

from checkers.core.reading.words import stems

MATERIALS = stems("""
    acrylic alloy aluminium annealed asbestos babbitt brass brick bronze canvas carbide carbon cast
    ceramic chrome chromium clay concrete copper cork cotton drawn ductile duralumin epoxy fabric
    fiberglass fibreglass fir fireclay foam forged galvanised galvanized glass granite gray grey
    gunmetal hardened hss inconel invar iron leather magnesium manganese marble masonry material
    metal metallic mild mineral molybdenum monel mortar music nickel nylon oak phosphor piano pine
    plywood polished polyethylene polymer polystyrene polyurethane ptfe pvc refractory rolled rubber
    silicon sintered spruce stainless steel stone structural teak teflon tempered timber titanium
    tungsten vanadium wood wooden wool wrought zinc
""")

SUBSTANCES = stems(
    "steel iron aluminium copper brass bronze titanium concrete timber wood magnesium"
)

THINGS = stems("""
    actuator aerial aeroplane agitator agricultural aircraft airplane airport alternator ambulance
    antenna apparatus appliance apprentice arrangement assembly auger automobile automotive
    auxiliary awning axis axle bakery balcony baler bar barge barn base basement battery bench
    bicycle bin blender blower boat body boom bottling bracket brewery bridge bucket buggy building
    bulldozer bus cabin cage camera camshaft canning canopy car caravan cargo carousel cart casing
    ceiling cellar cement centrifuge chair chandelier chassis chemical chimney chipper churn chute
    cinema circuit city class classroom client clinic clock coach coal college commissioning company
    component compressor computer construction container contractor control conveyor countershaft
    crane crankcase crankshaft crate cross crusher customer dairy datasheet day deck depot
    derrick desk device dial diesel digger direction dock door drawing dredger driveshaft drone
    dryer dynamo dynamometer electric electrical electronic electronics element elevator end ends
    engine engineer engineering equipment escalator exam excavator extensometer extruder face
    facility factory fan farm feeder ferry firm fixture floor flour food footbridge foreman forklift
    foundation foundry frame framework furniture gantry garage garden gate gearbox gearmotor gearset
    generator glider goods grain granary gravel greenhouse grinder gym hall handle hangar hanger
    harbor harbour harvester hatch helicopter highway hoist home hook hopper hospital hostel hotel
    house household housing hydraulic impeller incubator industry inspection inspector installation
    instructor instrument irrigation item jib jig kart kiln kiosk kitchen kneader lab laboratory
    ladder lamp landing laptop latch lathe laundry layshaft lecture library lid lifeboat lift
    limousine line lineshaft link linkage lintel loader location locomotive loom lorry luggage
    machine machinery machinist main maintenance man manual marine mast mechanic mechanical
    mechanism medical member meter metro mezzanine mill mine mining mixer mobile monorail morning
    motor motorbike motorcycle mounting mower municipal nameplate object office operator orchard ore
    outboard overhaul owner package packaging packing pallet pantry paper parlour part pavilion
    payload people person petrol pharmaceutical pickup piece piston plane planer plant platform
    playground plough pneumatic pole porch portable position powertrain press printer printing
    process processing product production project propeller prototype pump purlin pylon quality
    quarry rafter rail railway reducer refinery region repair replacement report researcher
    restaurant retrofit review rice ride rig road robot robotic rocket rod roof sample sander
    satellite saw sawmill scaffold school scooter screen seat section sedan sensor server servo
    servomotor setup shaft shafting shaper shed shelf ship shipyard shop shredder side sieve sign
    signboard signpost silo site  skip snowmobile spacecraft specimen spindle spinner sprayer
    stadium stage stand station steamer steering stepper stirrer street structure student submarine
    sugar supervisor surface suspension system tachometer tanker teacher team technician test
    textbook textile theatre thermometer thresher tie tiller today tool tooling tower town toy
    tractor trailer train trainee trainer tram transducer trawler treadmill tricycle trolley truck
    truss tug turbine turntable turret unit university upgrade utility valve van vehicle ventilating
    ventilation village wagon walkway warehouse washing watch wheelbarrow winch wind windlass
    windmill window woman worker workshop yacht zone
""")

# Parts with formulas of their own. Beside the part that is analysed they are only scenery.
ELEMENTS = stems("""
    pulley sheave gear pinion wheel flywheel drum rotor bearing coupling clutch brake belt chain
    sprocket cam crank lever hub flange nut bolt plate tank boiler pipe cylinder cable rope wire
    wall ground block roller blade arm head cover joint water oil air steam gas fluid liquid plastic
    furnace oven room disc vessel centrifugal reciprocating
""")

# Features of a part. They read like scenery, and are the very things that change a model.
FEATURES = stems("""
    keyway keyseat spline notch crack flaw defect groove hole slot step taper shoulder gap brace
    bracing prop stay strut idler jockey tensioner sleeve liner lining coating core insert shim rust
    corrosion wear scale fouling creep shock impact preload backlash slope incline ramp vacuum moon
    overhang hinge kink bend elbow fitting leak leakage shield baffle stiffener rib margin allowance
    reserve overload imperfection offset cut half portion remainder rest
""")
