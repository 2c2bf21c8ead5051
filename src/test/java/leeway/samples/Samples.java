package leeway.samples;

import java.util.List;
import leeway.model.Outlook;
import leeway.model.Settings;

/** The source of sample-workbooks. */
final class Samples {
    private static final String FLEET = """
            Name|Small|Medium|Large|Largest|Relation|Bound|Deviation
            Cost|41400|44300|48100|49100|min|3700000|500000
            Quantity|0.84|1.44|2.16|2.4|>=|180|10
            Customers|16|16|16|16|>=|1400|100
            Small trucks|1||||>=|12|6
            """;
    private static final Settings PAPERS = Settings.DEFAULTS.withThresholds(List.of(0.43, 0.6));

    static final List<Sample> ALL = List.of(
            new Sample("truck-fleet", "A truck fleet, from Ribeiro and Moura Pires (1999)", FLEET, PAPERS, ""),
            new Sample(
                    "whole-trucks",
                    "The paper's fleet, in whole trucks",
                    FLEET + "Type|integer|integer|integer|integer",
                    PAPERS,
                    ""),
            new Sample("what-if", "The paper's fleet, with made-up scenarios", FLEET, Settings.DEFAULTS, """
                    Customers / Bound|Quantity / Bound|Cost / Largest
                    Quiet year|1340|172
                    Busy year|1450|186
                    Dearer big trucks|||51000
                    """),
            new Sample("product-mix", "A bakery's day (made-up data)", """
                    Name|Loaves|Rolls|Cakes|Relation|Bound|Deviation|Notes
                    Profit|1.2|0.3|6|max|||No Bound: Leeway derives the goal
                    Oven minutes|0.9|0.2|5|<=|600|60
                    Flour (kg)|0.5|0.08|0.4|<=|220|30
                    Baker minutes|1|0.5|12|<=|1200|180
                    Minimum|100|200|10
                    """, Settings.DEFAULTS.withAlternatives(5), ""),
            new Sample("blend", "100 kg of hen feed (made-up data)", """
                    Name|Maize|Soya meal|Wheat bran|Limestone|Relation|Bound|Deviation|Shape
                    Cost|0.24|0.52|0.15|0.06|min|26|5
                    Weight (kg)|1|1|1|1|=|100
                    Protein (kg)|0.085|0.46|0.155||>=|18|1.5|convex
                    Fibre (kg)|0.022|0.04|0.11||<=|4|1|concave
                    Calcium (kg)||0.003|0.001|0.38|=|3.4..3.8|0.4
                    """),
            new Sample("transport", "Pallets from two plants to three towns (made-up data)", """
                    Name|North to Ash|North to Elm|North to Oak|South to Ash|South to Elm|South to Oak|Relation|Bound|Deviation
                    Freight|12|17|26|24|15|11|min|5200|900
                    North's stock|1|1|1||||<=|210|20
                    South's stock||||1|1|1|<=|220|20
                    Ash's order|1|||1|||>=|150|20
                    Elm's order||1|||1||>=|160|30
                    Oak's order|||1|||1|>=|140|10
                    """),
            new Sample(
                    "uncertain-prices",
                    "Hectares to sow, at uncertain margins (made-up data)",
                    """
                    Name|Wheat|Barley|Potatoes|Relation|Bound|Deviation
                    Margin|900 ± 10%|(650; 780; 850)|2400 ± 40%|max|130000|40000
                    Hectares|1|1|1|<=|100
                    Labour days|2|1.5|(10; 12; 16)|<=|420|80
                    Maximum|60||30
                    """,
                    Settings.DEFAULTS.withOutlook(Outlook.CAUTIOUS),
                    ""),
            new Sample("several-goals", "A power mix: cheap, clean and dependable (made-up data)", """
                    Name|Gas|Wind|Solar|Biomass|Relation|Bound|Deviation|Threshold
                    Cost|60|72|66|110|min
                    Carbon|0.4|0.01|0.04|0.1|min
                    Firm capacity|0.9|0.15|0.05|0.85|max
                    Demand (GWh)|1|1|1|1|=|1000|40|0.9
                    Maximum||450|300|250
                    """),
            new Sample("weekly-production", "Eight weeks of production, in blocks (made-up data)", """
                    Name|Relation|Cells|Bound|Deviation
                    Make|decide|Plan!C2:C9
                    Holding cost|min|Plan!B14|150|600
                    Stock|>=|Plan!D2:D9|0
                    Hours|<=|Plan!E2:E9|Plan!F2:F9|25

                    Week|Demand|Make|Stock|Hours|Hours on hand
                    Week 1|120|0|=B11+C2-B2|=C2*B13|80
                    Week 2|140|0|=D2+C3-B3|=C3*B13|80
                    Week 3|150|0|=D3+C4-B4|=C4*B13|80
                    Week 4|230|0|=D4+C5-B5|=C5*B13|80
                    Week 5|260|0|=D5+C6-B6|=C6*B13|80
                    Week 6|180|0|=D6+C7-B7|=C7*B13|64
                    Week 7|130|0|=D7+C8-B8|=C8*B13|80
                    Week 8|160|0|=D8+C9-B9|=C9*B13|80
                    |
                    Opening stock|20
                    Cost of a unit in stock|1.5
                    Hours for a unit|0.5
                    Holding cost|=SUM(D2:D9)*B12
                    """),
            new Sample(
                    "set-ups-and-overtime",
                    "Five products with set-up costs, overtime and uncertain orders (made-up data)",
                    """
                    Name|Relation|Cells|Bound|Deviation
                    Make|decide|Plan!B2:B6
                    Profit|max|Plan!B12|9000|3000
                    Hours worked|<=|Plan!B10|160|50
                    Orders|<=|Plan!B2:B6|Plan!C2:C6|10%
                    Demand|uncertain|Plan!C2:C6||20%
                    Hours each|uncertain|Plan!E2:E6||25%

                    Product|Make|Orders|Margin|Hours each|Set-up cost|Set-up hours|Earns|Hours
                    Stools|0|120|22|0.4|500|6|=B2*D2-IF(B2>0,F2,0)|=B2*E2+IF(B2>0,G2,0)
                    Chairs|0|90|48|0.8|900|10|=B3*D3-IF(B3>0,F3,0)|=B3*E3+IF(B3>0,G3,0)
                    Tables|0|40|115|1.9|1200|12|=B4*D4-IF(B4>0,F4,0)|=B4*E4+IF(B4>0,G4,0)
                    Benches|0|25|70|1.5|1100|14|=B5*D5-IF(B5>0,F5,0)|=B5*E5+IF(B5>0,G5,0)
                    Shelves|0|150|19|0.3|400|5|=B6*D6-IF(B6>0,F6,0)|=B6*E6+IF(B6>0,G6,0)
                    |
                    Normal hours|160
                    Overtime, an hour|18
                    Hours worked|=SUM(I2:I6)
                    Overtime pay|=MAX(0,B10-B8)*B9
                    Profit|=SUM(H2:H6)-B11
                    """,
                    Settings.DEFAULTS.withConfidence(0.9),
                    ""),
            new Sample("portfolio", "100 split over four funds, for low risk and a fair return (made-up data)", """
                    Name|Relation|Cells|Bound|Deviation
                    Holding|decide|Plan!B2:B5
                    Risk|min|Plan!B9|6|4
                    Return|>=|Plan!B8|6.5|1.5
                    Invested|=|Plan!B7|100
                    Any one fund|<=|Plan!B2:B5|40|10

                    Fund|Holding|Return, %|Covariance: bonds|Property|Home shares|World shares
                    Bonds|25|3|16|6|4|2
                    Property|25|5.5|6|100|60|45
                    Home shares|25|7.5|4|60|225|160
                    World shares|25|8.5|2|45|160|289
                    |
                    Invested|=SUM(B2:B5)
                    Return|=SUMPRODUCT(B2:B5,C2:C5)/100
                    Risk (standard deviation)|=SQRT(SUMPRODUCT(MMULT(D2:G5,B2:B5),B2:B5))/100
                    """),
            new Sample("ranked-goals", "A clinic's week: safety first, then service and cost (made-up data)", """
                    Name|Nurse shifts|Agency shifts|Doctor shifts|Relation|Bound|Deviation|Weight|Priority
                    Urgent cover|1|0.8|2|>=|90|20||1
                    Appointments|14|11|22|>=|1300|300|2|2
                    Wages|260|410|780|<=|33000|6000||2
                    Agency use||1||<=|5|20||3
                    Maximum|55||14
                    """),
            new Sample("delivery-order", "The order of six calls, 4 to 35 km along one road (made-up data)", """
                    Name|Ash|Elm|Oak|Yew|Fir|Box|Relation|Bound|Deviation|Formula
                    Km driven|||||||<=|70|40|=SUMPRODUCT((B19:G19=1)*{4,11,17,23,28,35})+ABS(SUMPRODUCT((B19:G19=2)*{4,11,17,23,28,35})-SUMPRODUCT((B19:G19=1)*{4,11,17,23,28,35}))+ABS(SUMPRODUCT((B19:G19=3)*{4,11,17,23,28,35})-SUMPRODUCT((B19:G19=2)*{4,11,17,23,28,35}))+ABS(SUMPRODUCT((B19:G19=4)*{4,11,17,23,28,35})-SUMPRODUCT((B19:G19=3)*{4,11,17,23,28,35}))+ABS(SUMPRODUCT((B19:G19=5)*{4,11,17,23,28,35})-SUMPRODUCT((B19:G19=4)*{4,11,17,23,28,35}))+ABS(SUMPRODUCT((B19:G19=6)*{4,11,17,23,28,35})-SUMPRODUCT((B19:G19=5)*{4,11,17,23,28,35}))+SUMPRODUCT((B19:G19=6)*{4,11,17,23,28,35})
                    Fir's turn|||||1||<=|1|4
                    Ash's turn|1||||||<=|2|5
                    Type|all different|all different|all different|all different|all different|all different
                    Value|1|2|3|4|5|6
                    """),
            new Sample("time-windows", "A van's round of eight calls, with soft time windows (made-up data)", """
                    Name|Relation|Cells|Bound|Deviation|Type
                    Call|decide|Plan!B3:B10|||all different
                    Km driven|min|Plan!B13|95|30
                    Minutes late|<=|Plan!F3:F10|0|40

                    Turn|Call|Customer|Km|Arrives|Minutes late|Leaves
                    Start|0|Depot||||0
                    Stop 1|1|=INDEX($A$16:$A$24,B3+1)|=INDEX($D$16:$L$24,B2+1,B3+1)|=G2+D3*1.5|=MAX(0,E3-INDEX($C$16:$C$24,B3+1))|=MAX(E3,INDEX($B$16:$B$24,B3+1))+10
                    Stop 2|2|=INDEX($A$16:$A$24,B4+1)|=INDEX($D$16:$L$24,B3+1,B4+1)|=G3+D4*1.5|=MAX(0,E4-INDEX($C$16:$C$24,B4+1))|=MAX(E4,INDEX($B$16:$B$24,B4+1))+10
                    Stop 3|3|=INDEX($A$16:$A$24,B5+1)|=INDEX($D$16:$L$24,B4+1,B5+1)|=G4+D5*1.5|=MAX(0,E5-INDEX($C$16:$C$24,B5+1))|=MAX(E5,INDEX($B$16:$B$24,B5+1))+10
                    Stop 4|4|=INDEX($A$16:$A$24,B6+1)|=INDEX($D$16:$L$24,B5+1,B6+1)|=G5+D6*1.5|=MAX(0,E6-INDEX($C$16:$C$24,B6+1))|=MAX(E6,INDEX($B$16:$B$24,B6+1))+10
                    Stop 5|5|=INDEX($A$16:$A$24,B7+1)|=INDEX($D$16:$L$24,B6+1,B7+1)|=G6+D7*1.5|=MAX(0,E7-INDEX($C$16:$C$24,B7+1))|=MAX(E7,INDEX($B$16:$B$24,B7+1))+10
                    Stop 6|6|=INDEX($A$16:$A$24,B8+1)|=INDEX($D$16:$L$24,B7+1,B8+1)|=G7+D8*1.5|=MAX(0,E8-INDEX($C$16:$C$24,B8+1))|=MAX(E8,INDEX($B$16:$B$24,B8+1))+10
                    Stop 7|7|=INDEX($A$16:$A$24,B9+1)|=INDEX($D$16:$L$24,B8+1,B9+1)|=G8+D9*1.5|=MAX(0,E9-INDEX($C$16:$C$24,B9+1))|=MAX(E9,INDEX($B$16:$B$24,B9+1))+10
                    Stop 8|8|=INDEX($A$16:$A$24,B10+1)|=INDEX($D$16:$L$24,B9+1,B10+1)|=G9+D10*1.5|=MAX(0,E10-INDEX($C$16:$C$24,B10+1))|=MAX(E10,INDEX($B$16:$B$24,B10+1))+10
                    Home|0|Depot|=INDEX($D$16:$L$24,B10+1,B11+1)
                    |
                    Km driven|=SUM(D3:D11)
                    |
                    Site, from 0|Opens, minutes|Closes|Km to: Depot|Ashby|Brook|Cole|Dale|Eston|Fenn|Gorse|Holt
                    Depot|0|0|0|10|16|17|10|17|12|11|12
                    Ashby|0|50|10|0|8|14|14|21|21|20|14
                    Brook|90|150|16|8|0|9|15|21|25|27|23
                    Cole|60|120|17|14|9|0|11|13|21|27|27
                    Dale|0|70|10|14|15|11|0|8|11|17|21
                    Eston|60|130|17|21|21|13|8|0|12|22|29
                    Fenn|120|170|12|21|25|21|11|12|0|11|22
                    Gorse|150|220|11|20|27|27|17|22|11|0|13
                    Holt|0|240|12|14|23|27|21|29|22|13|0
                    """),
            new Sample("depot-siting", "Where to put a depot, in km east and north (made-up data)", """
                    Name|East|North|Relation|Bound|Deviation|Formula
                    Daily km|||min|400|120|=8*SQRT((B19-5)^2+(C19-10)^2)+6*SQRT((B19-40)^2+(C19-15)^2)+5*SQRT((B19-25)^2+(C19-45)^2)
                    Km to the motorway|||<=|6|12|=SQRT((B19-38)^2+(C19-30)^2)
                    Km from the reserve|||>=|10|3|=SQRT((B19-22)^2+(C19-18)^2)
                    Maximum|50|50
                    Value|30|30
                    """));

    private Samples() {}
}
