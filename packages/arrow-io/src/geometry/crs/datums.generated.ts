// Written by scripts/generate-crs-tables.ts from the database of PROJ 9.8.1; do not edit.
// The facts are from the EPSG Geodetic Parameter Dataset v12.029 (IOGP) and from Esri's ArcGIS Pro 3.6.

/**
 * Each line is code|name|semi-major axis|inverse flattening|kind|/keys of its names/, then its shifts to WGS84, best
 * first, as |name;accuracy;area;Helmert parameters. The kinds are: same (taken as WGS84), quiet (one shift that needs no
 * warning), shifted, missing (no shift is known) and sphere.
 */
export const DATUMS: string = `
1024|Hungarian Datum 1909|6377397.155|299.1528128|shifted|/hungariandatum1909/hd1909/|HD1909 to WGS 84 (1);3;16.11,45.74,22.9,48.58;595.48,121.69,515.35,4.115,-2.9383,0.853,-3.408
1025|Taiwan Datum 1967|6378160|298.25|missing|/twd1967/twd67/taiwandatum1967/
1026|Taiwan Datum 1997|6378137|298.257222101|same|/twd1997/twd97/taiwandatum1997/
1029|Iraqi Geospatial Reference System|6378137|298.257222101|same|/iraqigeospatialreferencesystem/igrs/
1031|MGI 1901|6377397.155|299.1528128|shifted|/mgi1901/|MGI 1901 to WGS 84 (14);1;19.97,41.85,21.8,43.25;628.54052,192.2538,498.43507,-13.79189,-0.81467,41.21533,-17.40368|MGI 1901 to WGS 84 (16);1;13.38,45.42,16.61,46.88;476.08,125.947,417.81,4.610862,2.388137,-11.942335,9.896638|MGI 1901 to WGS 84 (13);1;15.74,42.56,19.62,45.27;489.88,183.912,533.711,5.76545,4.69994,-12.58211,1.00646|MGI 1901 to WGS 84 (15);1;18.81,42.23,23.01,46.19;577.84843,165.45019,390.43652,4.93131,-0.96052,-13.05072,7.86546|MGI 1901 to WGS 84 (4);1;13.43,42.34,19.43,46.54;551.7,162.9,467.9,6.04,1.96,-11.38,-4.82|MGI 1901 to WGS 84 (10);2;20.45,40.85,23.04,42.36;521.748,229.489,590.921,4.029,4.488,-15.521,-9.78|MGI 1901 to WGS 84 (1);5;13.38,40.85,23.04,46.88;682,-203,480
1032|MOLDREF99|6378137|298.257222101|same|/moldref99/
1033|Reseau Geodesique de la RDC 2005|6378137|298.257222101|same|/reseaugeodesiquedelardc2005/rgrdc2005/
1034|Serbian Reference Network 1998|6378137|298.257222101|same|/serbianreferencenetwork1998/sref98/
1035|Red Geodesica de Canarias 1995|6378137|298.257222101|same|/redgeodesicadecanarias1995/regcan95/
1036|Reseau Geodesique de Mayotte 2004|6378137|298.257222101|same|/reseaugeodesiquedemayotte2004/rgm04/rgm04lonlat/
1037|Cadastre 1997|6378388|297|quiet|/cadastre1997/|Cadastre 1997 to WGS 84 (1);1;-180,-90,180,90;-381.788,-57.501,-256.673
1038|Reseau Geodesique de Saint Pierre et Miquelon 2006|6378137|298.257222101|same|/reseaugeodesiquedestpierreetmiquelon2006/rgspm06/rgspm06lonlat/reseaugeodesiquedesaintpierreetmiquelon2006/
1041|Autonomous Regions of Portugal 2008|6378137|298.257222101|same|/autonomousregionsofportugal2008/ptra08/
1042|Mexico ITRF92|6378137|298.257222101|same|/mexicandatumof1993/mexicoitrf92/rgna1993/redgeodesicanacional1992/redgeodesicanacional1993/
1043|China 2000|6378137|298.257222101|same|/china2000/chinageodeticcoordinatesystem2000/
1044|Sao Tome|6378388|297|missing|/saotome/fortaleza/islandofsaotomedatum/
1045|New Beijing|6378245|298.3|missing|/newbeijing/
1046|Principe|6378388|297|missing|/principe/islandofprincipedatum/morrodopapagaio/
1047|Reseau de Reference des Antilles Francaises 1991|6378137|298.257222101|same|/rraf1991/rraf91/reseaudereferencedesantillesfrancaises1991/
1048|Tokyo 1892|6377397.155|299.1528128|shifted|/tokyo1892/tokyo1898/|Tokyo 1892 to Korean 1985 (1) + Korean 1985 to WGS 84 (1);1;124.53,33.14,131.01,38.64;-114.6199851,475.9629699,675.0183287,1.162,-2.347,8.813,6.342|Tokyo 1892 to Tokyo (1) + Tokyo to WGS 84 (108);9;122.83,20.37,154.05,45.54;-146.414,507.337,680.507,0,0,10.405,0
1052|System of the Unified Trigonometrical Cadastral Network/05|6377397.155|299.1528128|quiet|/sjtsk05/systemoftheunifiedtrigonometricalcadastralnetwork05/systmjednotntrigonometrickstekatastrln05/systmjednotntrigonometrickstkatastrln05/sjtsk053d/sjtsk05ferro3d/|S-JTSK/05 to WGS 84 (1);1;-180,-90,180,90;572.213,85.334,461.94,4.9732,1.529,5.2484,3.5378
1053|Sri Lanka Datum 1999|6377276.345|300.8017|shifted|/srilankadatum1999/sld99/sld993d/|SLD99 to WGS 84 (1);14;79.64,5.86,81.95,9.88;-0.293,766.95,87.713,0.195704,1.695068,3.473016,-0.039338
1055|System of the Unified Trigonometrical Cadastral Network/05 (Ferro)|6377397.155|299.1528128|quiet|/sjtsk05ferro/systemoftheunifiedtrigonometricalcadastralnetwork05ferro/systmjednotntrigonometrickstekatastrln05ferro/systmjednotntrigonometrickstkatastrln05ferro/|S-JTSK/05 to WGS 84 (1);1;-180,-90,180,90;572.213,85.334,461.94,4.9732,1.529,5.2484,3.5378
1056|Geocentric Datum Brunei Darussalam 2009|6378137|298.257222101|same|/gdbd2009/geocentricdatumbruneidarussalam2009/
1057|Turkish National Reference Frame|6378137|298.257222101|same|/turkishnationalreferenceframe/turef/
1058|Bhutan National Geodetic Datum|6378137|298.257222101|same|/bhutannationalgeodeticdatum/drukref03/
1060|Islands Net 2004|6378137|298.257222101|same|/islandsnetwork2004/isn2004/islandsnet2004/
1061|International Terrestrial Reference Frame 2008|6378137|298.257222101|same|/itrf2008/internationalterrestrialreferenceframe2008/
1062|Posiciones Geodesicas Argentinas 2007|6378137|298.257223563|same|/posgar2007/posgar/posicionesgeodesicasargentinas2007/posicionesgeodsicasargentinas2007/
1063|Marco Geodesico Nacional de Bolivia|6378137|298.257222101|same|/marcogeodesiconacional/margen/marcogeodesiconacionaldebolivia/
1064|SIRGAS-Chile realization 1 epoch 2002|6378137|298.257222101|shifted|/sirgaschile/sirgaschile2002/sirgaschilerealization1epoch2002/|SAD69 to SIRGAS-Chile 2002 (1) + SAD69 to WGS 84 (18);9;-71.77,-32,-69.77,-31.99;-5,11,20|SAD69 to SIRGAS-Chile 2002 (3) + SAD69 to WGS 84 (18);9;-72.87,-36,-70.39,-35.99;8,-10,0|SAD69 to SIRGAS-Chile 2002 (2) + SAD69 to WGS 84 (18);9;-72.87,-36,-69.77,-31.99;0,0,0|SAD69 to SIRGAS-Chile 2002 (1) + SAD69 to WGS 84 (17);9;-71.77,-32,-67,-17.5;0,0,0|SAD69 to SIRGAS-Chile 2002 (4) + SAD69 to WGS 84 (20);11;-74.83,-55.96,-66.33,-51.99;0,0,0|SAD69 to SIRGAS-Chile 2002 (3) + SAD69 to WGS 84 (19);12;-74.48,-43.5,-70.39,-35.99;0,0,0|PSAD56 to SIRGAS-Chile 2002 (2) + PSAD56 to WGS 84 (16);22;-72.87,-36,-68.28,-26;0,0,0
1065|Costa Rica 2005|6378137|298.257223563|same|/cr05/costarica2005/
1066|Sistema Geodesico Nacional de Panama MACARIO SOLIS|6378137|298.257222101|same|/sgnpmarcariosolis/macariosolis/sistemageodesiconacionaldepanamamacariosolis/
1067|Peru96|6378137|298.257222101|same|/peru96/sistemageodsiconacional/
1068|SIRGAS-ROU98|6378137|298.257223563|same|/sirgasrou98/
1069|SIRGAS_ES2007.8|6378137|298.257222101|same|/sirgases20078/redgeodsicabsicanacionaldeelsalvador/
1070|Ocotepeque 1935|6378206.4|294.9786982139|shifted|/ocotepeque1935/|Ocotepeque 1935 to WGS 84 (2);5;-85.97,7.98,-82.53,11.22;16.451772,35.3991089,-9.6262463,2.3514188,-0.0614669,6.394209,5.22|Ocotepeque 1935 to WGS 84 (3);14;-92.29,7.98,-82.53,17.83;205,96,-98
1071|Sibun Gorge 1922|6378293.645209|294.2606763693|missing|/sibungorge1922/
1072|Panama-Colon 1911|6378206.4|294.9786982139|missing|/balboa/panamacolon1911/panamcoln1911/
1073|Reseau Geodesique des Antilles Francaises 2009|6378137|298.257222101|same|/rgaf09/rgaf09lonlat/reseaugeodesiquedesantillesfrancaises2009/
1074|Corrego Alegre 1961|6378388|297|missing|/corregoalegre1961/
1075|South American Datum 1969(96)|6378160|298.25|shifted|/southamericandatum196996/sad6996/|SAD69(96) to WGS 84 (2);5;-74.01,-35.71,-25.28,7.04;-67.35,3.88,-38.22
1076|Papua New Guinea Geodetic Datum 1994|6378137|298.257222101|same|/papuanewguineageodeticdatum1994/png94/
1077|Ukraine 2000|6378245|298.3|quiet|/ukraine2000/ucs2000/|UCS-2000 to WGS 84 (2);1;-180,-90,180,90;24,-121,-76
1078|Fehmarnbelt Datum 2010|6378137|298.257222101|same|/fehmarnbeltdatum2010/feh10/feh2010/
1081|Deutsche Bahn Reference System|6377397.155|299.1528128|shifted|/dbref/dbref2003/dbref2016/deutschebahnreferencesystem/|DB_REF to ETRS89 (1);1;5.86,47.27,15.04,55.09;584.9636,107.7175,413.8067,1.1155,0.2824,-3.1384,7.9922
1095|Tonga Geodetic Datum 2005|6378137|298.257222101|same|/tongageodeticdatum2005/tgd2005/
1100|Cayman Islands Geodetic Datum 2011|6378137|298.257222101|same|/cigd11/caymanislandsgeodeticdatum2011/
1111|Nepal 1981|6377276.345|300.8017|quiet|/nepalnagarkot/nepal1981/|Nepal 1981 to WGS 84 (1);0.3;-180,-90,180,90;293.17,726.18,245.36
1112|Cyprus Geodetic Reference System 1993|6378137|298.257223563|quiet|/cgrs93/cyprusgeodeticreferencesystem1993/|CGRS93 to WGS 84 (1);1;-180,-90,180,90;8.846,-4.394,-1.122,-0.00237,-0.146528,0.130428,0.783926
1113|Reseau Geodesique des Terres Australes et Antarctiques Francaises 2007|6378137|298.257222101|same|/reseaugeodesiquedesterresaustralesetantarctiquesfrancaises2007/rgtaaf07/rgtaaf07lonlat/reseaugeodesiquedestaaf2007/
1114|Israeli Geodetic Datum 2005|6378137|298.257223563|same|/igd05/israelgeodeticdatum2005/israeligeodeticdatum2005/
1115|Israeli Geodetic Datum 2005(2012)|6378137|298.257223563|same|/igd0512/israeligeodeticdatum20052012/
1116|NAD83 (National Spatial Reference System 2011)|6378137|298.257222101|same|/nad19832011/nad83nationalspatialreferencesystem2011/nad832011/
1117|NAD83 (National Spatial Reference System PA11)|6378137|298.257222101|same|/nad1983pa11/nad83nationalspatialreferencesystempa11/nad83pa11/
1118|NAD83 (National Spatial Reference System MA11)|6378137|298.257222101|same|/nad1983ma11/nad83nationalspatialreferencesystemma11/nad83ma11/
1120|Mexico ITRF2008|6378137|298.257222101|same|/mexicoitrf2008/redgeodesicanacional2008/
1128|Japanese Geodetic Datum 2011|6378137|298.257222101|same|/jgd2011/japanesegeodeticdatum2011/
1132|Rete Dinamica Nazionale 2008|6378137|298.257222101|same|/retedinamicanazionale2008/rdn2008/
1133|NAD83 (Continuously Operating Reference Station 1996)|6378137|298.257222101|same|/nad1983cors96/nad83continuouslyoperatingreferencestation1996/nad83cors96/
1135|Aden 1925|6378249.145|293.465|shifted|/aden1925/|Aden 1925 to WGS 84 (1);999;43.37,12.54,53.14,19;-24,-203,268
1136|Bioko|6378388|297|shifted|/bioko/|Bioko to WGS 84 (1);42;8.37,3.14,9.02,3.82;-235,-110,393
1137|Bekaa Valley 1920|6378249.145|293.465|shifted|/bekaavalley1920/|Bekaa Valley 1920 to WGS 84 (1);999;35.04,33.06,36.63,34.65;-183,-15,273
1138|South East Island 1943|6378249.145|293.465|quiet|/southeastisland1943/|South East Island 1943 to WGS 84 (2);1;-180,-90,180,90;-76.269,-16.683,68.562,-6.275,10.536,-4.286,-13.686
1139|Gambia|6378249.145|293.465|shifted|/gambia/|Gambia to WGS 84 (1);43;-16.88,13.05,-13.79,13.83;-63,176,185
1141|IGS08|6378137|298.257222101|same|/igs08/itrf200820050/
1142|IG05 Intermediate Datum|6378137|298.257222101|same|/ig05intermediatecrs/ig05intermediatedatum/
1144|IG05/12 Intermediate Datum|6378137|298.257222101|shifted|/ig052012intermediatedatum/ig0512intermediatecrs/ig0512intermediatedatum/|WGS 84 to IG05/12 Intermediate CRS;0.1;34.17,29.45,35.69,33.28;23.772,17.49,17.859,-0.3132,-1.85274,1.67299,-5.4262
1147|Oman National Geodetic Datum 2014|6378137|298.257222101|same|/ongd14/omannationalgeodeticdatum2014/
1152|World Geodetic System 1984 (G730)|6378137|298.257223563|same|/wgs84g730/wgs1984g730/worldgeodeticsystem1984g730/
1153|World Geodetic System 1984 (G873)|6378137|298.257223563|same|/wgs84g873/wgs1984g873/worldgeodeticsystem1984g873/
1154|World Geodetic System 1984 (G1150)|6378137|298.257223563|same|/wgs84g1150/wgs1984g1150/worldgeodeticsystem1984g1150/
1155|World Geodetic System 1984 (G1674)|6378137|298.257223563|same|/wgs84g1674/wgs1984g1674/worldgeodeticsystem1984g1674/
1156|World Geodetic System 1984 (G1762)|6378137|298.257223563|same|/wgs84g1762/wgs1984g1762/worldgeodeticsystem1984g1762/
1157|Parametry Zemli 1990.02|6378136|298.257839303|missing|/pz9002/parametryzemli199002/
1158|Parametry Zemli 1990.11|6378136|298.257839303|shifted|/pz9011/parametryzemli199011/|PZ-90 to PZ-90.11 (1) + PZ-90 to WGS 84 (2);0.7;18.92,39.87,-168.97,85.19;0.3629999,-0.4259989,-1.122,-0.0023,0.00354,0.02579,0.108|PZ-90 to PZ-90.11 (1) + PZ-90 to WGS 84 (1);1.7;-180,-90,180,90;1.4430001,-0.1559995,1.278,-0.0023,0.00354,-0.05821,0.228
1159|Geodezicheskaya Sistema Koordinat 2011|6378136.5|298.2564151|same|/grs2011/gsk2011/geodezicheskayasistemakoordinat2011/
1160|Kyrgyzstan Geodetic Datum 2006|6378137|298.257222101|same|/kyrgyzrepublic2006/kyrg06/kyrgyzstangeodeticdatum2006/
1165|International Terrestrial Reference Frame 2014|6378137|298.257222101|same|/itrf2014/internationalterrestrialreferenceframe2014/
1166|World Geodetic System 1984 (Transit)|6378137|298.257223563|same|/wgs84transit/wgs1984transit/worldgeodeticsystem1984transit/
1167|Bulgaria Geodetic System 2005|6378137|298.257222101|same|/bgs2005/bulgariageodeticsystem2005/
1168|Geocentric Datum of Australia 2020|6378137|298.257222101|same|/gda2020/geocentricdatumofaustralia2020/
1173|St. Helena Tritan|6378137|298.257223563|quiet|/sthelenatritan/wgs84tritansthelena/|St. Helena Tritan to WGS 84 (1);1;-180,-90,180,90;-0.077,0.079,0.086
1174|St. Helena Geodetic Datum 2015|6378137|298.257222101|same|/shgd2015/sthelenageodeticdatum2015/
1178|European Terrestrial Reference Frame 1989|6378137|298.257222101|same|/etrf1989/etrf89/euref89/europeanterrestrialreferenceframe1989/
1179|European Terrestrial Reference Frame 1990|6378137|298.257222101|same|/etrf90/europeanterrestrialreferenceframe1990/
1180|European Terrestrial Reference Frame 1991|6378137|298.257222101|same|/etrf91/europeanterrestrialreferenceframe1991/
1181|European Terrestrial Reference Frame 1992|6378137|298.257222101|same|/etrf92/europeanterrestrialreferenceframe1992/
1182|European Terrestrial Reference Frame 1993|6378137|298.257222101|same|/etrf93/europeanterrestrialreferenceframe1993/
1183|European Terrestrial Reference Frame 1994|6378137|298.257222101|same|/etrf94/europeanterrestrialreferenceframe1994/
1184|European Terrestrial Reference Frame 1996|6378137|298.257222101|same|/etrf96/europeanterrestrialreferenceframe1996/
1185|European Terrestrial Reference Frame 1997|6378137|298.257222101|same|/etrf97/europeanterrestrialreferenceframe1997/
1186|European Terrestrial Reference Frame 2000|6378137|298.257222101|same|/etrf2000/europeanterrestrialreferenceframe2000/
1187|Islands Net 2016|6378137|298.257222101|same|/isn2016/islandsnet2016/
1188|Gusterberg (Ferro)|6376045|310|missing|/gusterbergferro/
1189|St. Stephen (Ferro)|6376045|310|missing|/ststephenferro/
1191|IGS14|6378137|298.257222101|same|/igs14/itrf201420100/
1192|North American Datum of 1983 (CSRS96)|6378137|298.257222101|same|/nad83csrsv1/nad83csrs96/northamericandatumof1983csrs96/
1193|North American Datum of 1983 (CSRS) version 2|6378137|298.257222101|same|/nad83csrs1997/nad83csrsv2/nad83csrs98/northamericandatumof1983csrsversion2/
1194|North American Datum of 1983 (CSRS) version 3|6378137|298.257222101|same|/nad83csrs1997/nad83csrsv3/northamericandatumof1983csrsversion3/
1195|North American Datum of 1983 (CSRS) version 4|6378137|298.257222101|same|/nad83csrs2002/nad83csrsv4/northamericandatumof1983csrsversion4/
1196|North American Datum of 1983 (CSRS) version 5|6378137|298.257222101|same|/nad83csrs2005/nad83csrsv5/northamericandatumof1983csrsversion5/
1197|North American Datum of 1983 (CSRS) version 6|6378137|298.257222101|same|/nad83csrs2010/nad83csrsv6/northamericandatumof1983csrsversion6/
1198|North American Datum of 1983 (CSRS) version 7|6378137|298.257222101|same|/nad83csrs2010/nad83csrsv7/northamericandatumof1983csrsversion7/
1201|System of the Unified Trigonometrical Cadastral Network [JTSK03]|6377397.155|299.1528128|quiet|/sjtskjtsk03/systemoftheunifiedtrigonometricalcadastralnetworkjtsk03/systmjednotnejtrigonometrickejsietekatastrlnejjtsk03/sjtskjtsk033d/|S-JTSK [JTSK03] to WGS 84 (1);1;-180,-90,180,90;485.021,169.465,483.839,7.786342,4.397554,4.102655,0
1204|European Terrestrial Reference Frame 2005|6378137|298.257222101|same|/etrf2005/europeanterrestrialreferenceframe2005/
1206|European Terrestrial Reference Frame 2014|6378137|298.257222101|same|/etrf2014/europeanterrestrialreferenceframe2014/
1207|Macao 1920|6378388|297|quiet|/macao1920/|Macao 1920 to WGS 84 (1);1;-180,-90,180,90;-163.6129485,-315.8033063,-193.9585612,34.079,-76.126,-32.66,6.096
1208|Macao Geodetic Datum 2008|6378137|298.257222101|same|/macao2008/macaogeodeticdatum2008/
1209|Hong Kong Geodetic|6378137|298.257222101|same|/hongkonggeodetic/hongkonggeodeticcs/
1211|NAD83 (Federal Base Network)|6378137|298.257222101|same|/nad83federalbasenetwork/nad83fbn/nad1983federalbasenetwork/
1212|NAD83 (High Accuracy Reference Network - Corrected)|6378137|298.257222101|same|/nad83highaccuracyreferencenetworkcorrected/nad83harncorrected/nad1983highaccuracyreferencenetworkcorrected/
1214|Serbian Spatial Reference System 2000|6378137|298.257222101|same|/srbetrs89/strs00/serbianspatialreferencesystem2000/
1217|Camacupa 2015|6378249.145|293.465|shifted|/camacupa2015/|Camacupa 2015 to WGS 84 (11);3;8.2,-18.02,24.09,-4.38;-93.799,-132.737,-219.073,-1.844,0.648,-6.37,-0.169
1218|MOMRA Terrestrial Reference Frame 2000|6378137|298.257222101|same|/mgd2000/momraterrestrialreferenceframe2000/mtrf2000/
1220|Reference System de Angola 2013|6378137|298.257222101|same|/repangol/rsao13/redepermanentesdeestacionesgnssdeangola/referencesystemdeangola2013/
1221|North American Datum of 1983 (MARP00)|6378137|298.257222101|same|/nad1983marp00/nad83marp00/northamericandatumof1983marp00/
1223|Reseau Geodesique de Wallis et Futuna 1996|6378137|298.257222101|same|/rgwf96/rgwf96lonlat/reseaugeodesiquedewallisetfutuna1996/
1225|CR-SIRGAS epoch 2014.59|6378137|298.257222101|same|/crsirgas/crsirgasepoch201459/cr14/
1227|SIRGAS Continuously Operating Network DGF00P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworkdgf00p01/sirgasmultiyearsolution2000/sirgascondgf00p01/
1228|SIRGAS Continuously Operating Network DGF01P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworkdgf01p01/sirgasmultiyearsolution2001/sirgascondgf01p01/
1229|SIRGAS Continuously Operating Network DGF01P02|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworkdgf01p02/sirgasmultiyearsolution2001extended/sirgascondgf01p02/
1230|SIRGAS Continuously Operating Network DGF02P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworkdgf02p01/sirgasmultiyearsolution2002/sirgascondgf02p01/
1231|SIRGAS Continuously Operating Network DGF04P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworkdgf04p01/sirgasmultiyearsolution2004/sirgascondgf04p01/
1232|SIRGAS Continuously Operating Network DGF05P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworkdgf05p01/sirgasmultiyearsolution2005/sirgascondgf05p01/
1233|SIRGAS Continuously Operating Network DGF06P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworkdgf06p01/sirgasmultiyearsolution2006/sirgascondgf06p01/
1234|SIRGAS Continuously Operating Network DGF07P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworkdgf07p01/sirgasmultiyearsolution2007/sirgascondgf07p01/
1235|SIRGAS Continuously Operating Network DGF08P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworkdgf08p01/sirgasmultiyearsolution2008/sirgascondgf08p01/
1236|SIRGAS Continuously Operating Network SIR09P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworksir09p01/sirgasmultiyearsolution2009/sirgasconsir09p01/
1237|SIRGAS Continuously Operating Network SIR10P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworksir10p01/sirgasmultiyearsolution2010/sirgasconsir10p01/
1238|SIRGAS Continuously Operating Network SIR11P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworksir11p01/sirgasmultiyearsolution2011/sirgasconsir11p01/
1239|SIRGAS Continuously Operating Network SIR13P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworksir13p01/sirgasmultiyearsolution2013/sirgasconsir13p01/
1240|SIRGAS Continuously Operating Network SIR14P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworksir14p01/sirgasmultiyearsolution2014/sirgasconsir14p01/
1241|SIRGAS Continuously Operating Network SIR15P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworksir15p01/sirgasmultiyearsolution2015/sirgasconsir15p01/
1242|SIRGAS Continuously Operating Network SIR17P01|6378137|298.257222101|same|/sirgascontinuouslyoperatingnetworksir17p01/sirgasmultiyearsolution2017/sirgasconsir17p01/
1243|SIRGAS-Chile realization 2 epoch 2010|6378137|298.257222101|shifted|/sirgaschile2010/sirgaschilerealization2epoch2010/|SAD69 to SIRGAS-Chile 2010 (4) + SAD69 to WGS 84 (20);11;-74.83,-55.96,-66.33,-51.99;0,0,0|PSAD56 to SIRGAS-Chile 2010 (1) + PSAD56 to WGS 84 (8);21;-70.79,-18.35,-68.67,-17.5;23,-97,-19|PSAD56 to SIRGAS-Chile 2010 (3) + PSAD56 to WGS 84 (16);22;-72.87,-36,-70.39,-35.99;24,-63,-42|PSAD56 to SIRGAS-Chile 2010 (3) + PSAD56 to WGS 84 (17);22;-74.48,-43.5,-70.39,-35.99;0,0,0|PSAD56 to SIRGAS-Chile 2010 (1) + PSAD56 to WGS 84 (15);22;-70.79,-26,-67,-17.5;0,0,0|PSAD56 to SIRGAS-Chile 2010 (2) + PSAD56 to WGS 84 (16);22;-72.87,-36,-68.28,-26;0,0,0
1244|IGS97|6378137|298.257222101|same|/igs97/
1245|IGS00|6378137|298.257222101|same|/igs00/
1246|IGb00|6378137|298.257222101|same|/igb00/
1247|IGS05|6378137|298.257222101|same|/igs05/
1248|IGb08|6378137|298.257222101|same|/igb08/
1249|North American Datum of 1983 (PACP00)|6378137|298.257222101|same|/nad1983pacp00/nad83pacp00/northamericandatumof1983pacp00/
1251|Kosovo Reference System 2001|6378137|298.257222101|same|/kosovaref01/kosovaref012012/kosovaref12/kosovoreferencesystem2001/
1252|SIRGAS-Chile realization 3 epoch 2013|6378137|298.257222101|shifted|/sirgaschile2013/sirgaschilerealization3epoch2013/|SAD69 to SIRGAS-Chile 2013 (4) + SAD69 to WGS 84 (20);11;-74.83,-55.96,-66.33,-51.99;0,0,0|PSAD56 to SIRGAS-Chile 2013 (1) + PSAD56 to WGS 84 (8);21;-70.79,-18.35,-68.67,-17.5;23,-97,-19|PSAD56 to SIRGAS-Chile 2013 (3) + PSAD56 to WGS 84 (16);22;-72.87,-36,-70.39,-35.99;24,-63,-42|PSAD56 to SIRGAS-Chile 2013 (3) + PSAD56 to WGS 84 (17);22;-74.48,-43.5,-70.39,-35.99;0,0,0|PSAD56 to SIRGAS-Chile 2013 (1) + PSAD56 to WGS 84 (15);22;-70.79,-26,-67,-17.5;0,0,0|PSAD56 to SIRGAS-Chile 2013 (2) + PSAD56 to WGS 84 (16);22;-72.87,-36,-68.28,-26;0,0,0
1253|SIRGAS-Chile realization 4 epoch 2016|6378137|298.257222101|shifted|/sirgaschile2016/sirgaschilerealization4epoch2016/|SAD69 to SIRGAS-Chile 2016 (4) + SAD69 to WGS 84 (20);11;-74.83,-55.96,-66.33,-51.99;0,0,0|PSAD56 to SIRGAS-Chile 2016 (1) + PSAD56 to WGS 84 (8);21;-70.79,-18.35,-68.67,-17.5;23,-97,-19|PSAD56 to SIRGAS-Chile 2016 (3) + PSAD56 to WGS 84 (16);22;-72.87,-36,-70.39,-35.99;24,-63,-42|PSAD56 to SIRGAS-Chile 2016 (3) + PSAD56 to WGS 84 (17);22;-74.48,-43.5,-70.39,-35.99;0,0,0|PSAD56 to SIRGAS-Chile 2016 (1) + PSAD56 to WGS 84 (15);22;-70.79,-26,-67,-17.5;0,0,0|PSAD56 to SIRGAS-Chile 2016 (2) + PSAD56 to WGS 84 (16);22;-72.87,-36,-68.28,-26;0,0,0
1257|Tapi Aike|6378388|297|shifted|/tapiaike/|Tapi Aike to WGS 84 (1);5;-73.28,-52.43,-68.3,-50.33;-192.26,65.72,132.08
1258|Ministerio de Marina Norte|6378388|297|shifted|/mmn/ministeriodemarinanorte/|MMN to WGS 84 (1);2.5;-68.64,-55.11,-63.73,-52.59;-9.5,122.9,138.2
1259|Ministerio de Marina Sur|6378388|297|shifted|/mms/ministeriodemarinasur/|MMS to WGS 84 (1);2.5;-68.64,-55.11,-63.73,-52.59;-78.1,101.6,133.3
1263|Oman National Geodetic Datum 2017|6378137|298.257222101|quiet|/ongd17/omannationalgeodeticdatum2017/|ONGD17 to WGS 84 (1);0.1;-180,-90,180,90;1.16835,-1.42001,-2.24431,-0.00822,-0.05508,0.01818,0.23388
1264|HS2 Intermediate Reference Frame|6378137|298.257222101|same|/hs2intermediatereferenceframe/hs2irf/
1266|TPEN11 Intermediate Reference Frame|6378137|298.257222101|same|/tpen11intermediatereferenceframe/tpen11irf/
1268|Kingdom of Saudi Arabia Geodetic Reference Frame 2017|6378137|298.257222101|quiet|/ksagrf17/kingdomofsaudiarabiageodeticreferenceframe2017/|KSA-GRF17 to WGS 84 (1);1;-180,-90,180,90;0,0,0,-0.008393,0.000749,-0.010276,0
1271|MML07 Intermediate Reference Frame|6378137|298.257222101|same|/mml07intermediatereferenceframe/mml07irf/
1272|IGb14|6378137|298.257222101|same|/igb14/
1273|AbInvA96_2020 Intermediate Reference Frame|6378137|298.257222101|same|/abinva962020intermediatereferenceframe/abinva962020irf/
1286|Pico de las Nieves 1968|6378388|297|shifted|/pn68/picodelasnieves1968/|PN68 to WGS 84 (1);44;-18.22,27.58,-13.37,29.47;-307,-92,127
1289|GBK19 Intermediate Reference Frame|6378137|298.257222101|same|/gbk19intermediatereferenceframe/gbk19irf/
1291|Australian Terrestrial Reference Frame 2014|6378137|298.257222101|same|/atrf2014/australianterrestrialreferenceframe2014/
1293|Sistem Referensi Geospasial Indonesia 2013|6378137|298.257223563|same|/indonesiangeospatialreferencesystem2013/jaringkontrolgeodesijkg/srgi2013/sistemreferensigeospasialindonesia2013/
1295|Lyon Turin Ferroviaire 2004|6378137|298.257222101|same|/ltf2004/ltf2004g/lyonturinferroviaire2004/
1304|Red Geodesica Para Mineria en Chile|6378137|298.257222101|same|/redgeomin/redgeodesicaparamineriaenchile/
1305|ETRF2000 Poland|6378137|298.257222101|same|/etrf2000poland/etrf2000pl/etrf2000pl3d/
1308|EOS21 Intermediate Reference Frame|6378137|298.257222101|same|/eos21intermediatereferenceframe/eos21irf/
1309|World Geodetic System 1984 (G2139)|6378137|298.257223563|same|/wgs84g2139/wgs1984g2139/worldgeodeticsystem1984g2139/
1310|ECML14_NB Intermediate Reference Frame|6378137|298.257222101|same|/ecml14nbintermediatereferenceframe/ecml14nbirf/
1311|EWR2 Intermediate Reference Frame|6378137|298.257222101|same|/ewr2intermediatereferenceframe/ewr2irf/
1312|Reseau Geodesique Francais 1993 v2|6378137|298.257222101|same|/rgf93v2/rgf93v2lonlat/reseaugeodesiquefrancais1993v2/rseaugodsiquefranais1993/
1313|Reseau Geodesique Francais 1993 v2b|6378137|298.257222101|same|/rseaugodsiquefranais1993/rgf93v2b/rgf93v2blonlat/reseaugeodesiquefrancais1993v2b/
1314|MRH21 Intermediate Reference Frame|6378137|298.257222101|same|/mrh21intermediatereferenceframe/mrh21irf/
1315|MOLDOR11 Intermediate Reference Frame|6378137|298.257222101|same|/moldor11intermediatereferenceframe/moldor11irf/
1317|HULLEE13 Intermediate Reference Frame|6378137|298.257222101|same|/hullee13intermediatereferenceframe/hullee13irf/
1319|EBBWV14 Intermediate Reference Frame|6378137|298.257222101|same|/ebbwv14intermediatereferenceframe/ebbwv14irf/
1320|SCM22 Intermediate Reference Frame|6378137|298.257222101|same|/scm22intermediatereferenceframe/scm22irf/
1321|FNL22 Intermediate Reference Frame|6378137|298.257222101|same|/fnl22intermediatereferenceframe/fnl22irf/
1322|International Terrestrial Reference Frame 2020|6378137|298.257222101|same|/itrf2020/internationalterrestrialreferenceframe2020/
1324|MWC18 Intermediate Reference Frame|6378137|298.257222101|same|/mwc18intermediatereferenceframe/mwc18irf/
1327|SIRGAS-Chile realization 5 epoch 2021|6378137|298.257222101|shifted|/sirgaschile2021/sirgaschilerealization5epoch2021/|SAD69 to SIRGAS-Chile 2021 (4) + SAD69 to WGS 84 (20);11;-74.83,-55.96,-66.33,-51.99;0,0,0|PSAD56 to SIRGAS-Chile 2021 (1) + PSAD56 to WGS 84 (8);21;-70.79,-18.35,-68.67,-17.5;23,-97,-19|PSAD56 to SIRGAS-Chile 2021 (3) + PSAD56 to WGS 84 (16);22;-72.87,-36,-70.39,-35.99;24,-63,-42|PSAD56 to SIRGAS-Chile 2021 (3) + PSAD56 to WGS 84 (17);22;-74.48,-43.5,-70.39,-35.99;0,0,0|PSAD56 to SIRGAS-Chile 2021 (1) + PSAD56 to WGS 84 (15);22;-70.79,-26,-67,-17.5;0,0,0|PSAD56 to SIRGAS-Chile 2021 (2) + PSAD56 to WGS 84 (16);22;-72.87,-36,-68.28,-26;0,0,0
1329|Marco Geocentrico Nacional de Referencia 2018|6378137|298.257222101|same|/magnasirgas2018/marcogeocentriconacionaldereferencia2018/
1332|System 34 Jylland Intermediate Datum|6378388|297|missing|/s34jirf/system34jyllandintermediatedatum/
1333|IGS20|6378137|298.257222101|same|/igs20/
1334|DoPw22 Intermediate Reference Frame|6378137|298.257222101|same|/dopw22intermediatereferenceframe/dopw22irf/
1335|ShAb07 Intermediate Reference Frame|6378137|298.257222101|same|/shab07intermediatereferenceframe/shab07irf/
1336|CNH22 Intermediate Reference Frame|6378137|298.257222101|same|/cnh22intermediatereferenceframe/cnh22irf/
1337|System 34 Sjaelland Intermediate Datum|6378388|297|missing|/s34sirf/system34sjaellandintermediatedatum/
1338|CWS13 Intermediate Reference Frame|6378137|298.257222101|same|/cws13intermediatereferenceframe/cws13irf/
1339|DIBA15 Intermediate Reference Frame|6378137|298.257222101|same|/diba15intermediatereferenceframe/diba15irf/
1340|GWPBS22 Intermediate Reference Frame|6378137|298.257222101|same|/gwpbs22intermediatereferenceframe/gwpbs22irf/
1341|GWWAB22 Intermediate Reference Frame|6378137|298.257222101|same|/gwwab22intermediatereferenceframe/gwwab22irf/
1342|GWWWA22 Intermediate Reference Frame|6378137|298.257222101|same|/gwwwa22intermediatereferenceframe/gwwwa22irf/
1343|MALS09 Intermediate Reference Frame|6378137|298.257222101|same|/mals09intermediatereferenceframe/mals09irf/
1344|OxWo08 Intermediate Reference Frame|6378137|298.257222101|same|/oxwo08intermediatereferenceframe/oxwo08irf/
1345|SYC20 Intermediate Reference Frame|6378137|298.257222101|same|/syc20intermediatereferenceframe/syc20irf/
1346|System 45 Bornholm Intermediate Datum|6378388|297|missing|/s45birf/system45bornholmintermediatedatum/
1347|Generalstabens System Intermediate Datum|6377019.27|300|missing|/gsirf/generalstabenssystemintermediatedatum/
1348|Generalstabens System Bornholm Intermediate Datum|6377019.27|300|missing|/gsbirf/generalstabenssystembornholmintermediatedatum/
1349|Copenhagen Commune Intermediate Datum|6377019.27|300|missing|/copenhagencommuneintermediatedatum/kkirf/
1350|Ostenfeld  Intermediate Datum|6377397.155|299.1528128|missing|/ostenfeldintermediatedatum/ostenfeldirf/
1351|SMITB20 Intermediate Reference Frame|6378137|298.257222101|same|/smitb20intermediatereferenceframe/smitb20irf/
1352|RBEPP12 Intermediate Reference Frame|6378137|298.257222101|same|/rbepp12intermediatereferenceframe/rbepp12irf/
1353|ETRS89/DREF91 Realization 2016|6378137|298.257222101|same|/etrs89dref91realization2016/etrs89dref912016/
1355|Sonatrach Reference Frame 2020|6378137|298.257222101|same|/rgsh2020/sonatrachreferenceframe2020/
1356|Latvian coordinate system 2020|6378137|298.257222101|same|/lks2020/latviancoordinatesystem2020/
1357|Reseau Geodesique de Nouvelle Caledonie 2015|6378137|298.257222101|same|/rgnc15/rgnc15lonlat/reseaugeodesiquedenouvellecaledonie2015/
1358|BH_ETRS89|6378137|298.257222101|same|/bhetrs89/
1359|Hughes 1980|6378273|298.2794111231|missing|/hughes1980/
1360|NSIDC International 1924 Authalic Sphere|6371228|0|sphere|/nsidcauthalicsphere/nsidcinternational1924authalicsphere/
1365|North American Datum of 1983 (CSRS) version 8|6378137|298.257222101|same|/nad83csrs2010/nad83csrsv8/northamericandatumof1983csrsversion8/
1366|COV23 Intermediate Reference Frame|6378137|298.257222101|same|/cov23intermediatereferenceframe/cov23irf/
1367|Brenner Base Tunnel 2000|6378137|298.257223563|same|/bbt2000/brennerbasetunnel2000/brennerbasistunnel/galleriadibasedelbrennero/
1379|Saba|6378388|297|missing|/saba/
1380|BES2020 Saba|6378137|298.257222101|same|/bes2020/bes2020saba/
1382|European Terrestrial Reference Frame 2020|6378137|298.257222101|same|/etrf2020/europeanterrestrialreferenceframe2020/
1383|World Geodetic System 1984 (G2296)|6378137|298.257223563|same|/wgs84g2296/worldgeodeticsystem1984g2296/
1385|ECML14 Intermediate Reference Frame|6378137|298.257222101|same|/ecml14intermediatereferenceframe/ecml14irf/
1386|WC05 Intermediate Reference Frame|6378137|298.257222101|same|/wc05intermediatereferenceframe/wc05irf/
1389|Mayotte Geodetic Reference Frame 2023|6378137|298.257222101|same|/mayottegeodeticreferenceframe2023/rgm23/rgm23lonlat/reprederfrencegodsiquedemayotte2023/
1391|EUREF-FIN|6378137|298.257222101|same|/eureffin/
1392|Uzbekistan Geodetic Datum 2024|6378137|298.257222101|same|/uzgd2024/uzbekistangeodeticdatum2024/
1393|Sint Eustatius|6378388|297|missing|/sinteustatius/
1394|BES2020 Sint Eustatius|6378137|298.257222101|same|/bes2020/bes2020sinteustatius/
1396|Bonaire|6378388|297|missing|/bonaire/
1397|Bonaire 2004|6378137|298.257222101|same|/bonaire2004/
1399|International Terrestrial Reference Frame 2020-u2023|6378137|298.257222101|same|/itrf2020u2023/internationalterrestrialreferenceframe2020u2023/
1400|IGb20|6378137|298.257222101|same|/igb20/
1401|Uganda Geodetic Reference Frame|6378137|298.257222101|same|/ugrf/uganda2010/ugandageodeticreferenceframe/
1402|Liberia Reference Frame 2021|6378137|298.257222101|same|/libref21/liberiareferenceframe2021/
1403|Nordic Geodetic Commission ETRF14|6378137|298.257222101|same|/nkgetrf14/nordicgeodeticcommissionetrf14/
1404|Georgia Geodetic Datum|6378137|298.257222101|quiet|/ggd/georgiageodeticdatum/georgiageodeticdatum2011/|Georgia Geodetic Datum to WGS 84 (1);0.03;-180,-90,180,90;-2.0796,-0.3484,1.7009,-0.05465,0.06718,-0.06143,0.0181
1405|EWR3 Intermediate Reference Frame|6378137|298.257222101|same|/ewr3intermediatereferenceframe/ewr3irf/
1406|WSPG Intermediate Reference Frame|6378137|298.257222101|same|/wspgintermediatereferenceframe/wspgirf/
1407|ETRS89-NOR [EUREF89]|6378137|298.257222101|same|/euref89/etrs89noreuref89/
1412|ETRS89-DNK|6378137|298.257222101|same|/etrs89dnk/
1413|Asse geodetic datum 2025|6377397.155|299.1528128|missing|/asse2025/assegeodeticdatum2025/
1414|California Spatial Reference Network epoch 2025.0 (NAD83 2011)|6378137|298.257222101|same|/csrnepoch20250nad832011/csrn2025nad832011/californiaspatialreferencenetworkepoch20250nad832011/
1417|Kazakhstan Terrestrial Reference Frame 2023|6378137|298.257222101|same|/kazakhstanterrestrialreferenceframe2023/qaztrf23/qazaqstanterrestrialreferenceframe2023/
1418|California Spatial Reference Network epoch 2025.0 (ITRF2020) |6378137|298.257222101|same|/csrnepoch20250itrf2020/csrn2025itrf2020/californiaspatialreferencenetworkepoch20250itrf2020/
1419|Greenland Reference 1996 (2021)|6378137|298.257222101|same|/gr962021/greenlandreference19962021/
1420|Greenland Reference 1996 (1996)|6378137|298.257222101|same|/gr961996/greenlandreference19961996/
1421|Greenland Reference 1996 ensemble|6378137|298.257222101|same|/gr96/greenlandreference1996/
1422|North American Terrestrial Reference Frame of 2022|6378137|298.257222101|same|/natrf2022/northamericanterrestrialreferenceframeof2022/
1428|CR-SIRGAS epoch 2019.24|6378137|298.257222101|same|/cr14/crsirgasepoch201924/
6120|Greek|6377397.155|299.1528128|shifted|/greek/oldgreek/|Greek to GGRS87 (1) + GGRS87 to WGS 84 (1);74;19.57,34.88,28.3,41.75;349.0425381,318.4358213,638.7793706,-2.377402,5.3560769,0.28,0
6121|Greek Geodetic Reference System 1987|6378137|298.257222101|quiet|/ggrs1987/ggrs87/greekgeodeticreferencesystem1987/|GGRS87 to WGS 84 (1);1;-180,-90,180,90;-199.87,74.79,246.62
6122|Average Terrestrial System 1977|6378135|298.257|missing|/ats77/averageterrestrialsystem1977/ats1977/
6123|Kartastokoordinaattijarjestelma (1966)|6378388|297|quiet|/kkj/kartastokoordinaatijrjestelm1966/kartastokoordinaattijarjestelma1966/kartastokoordinaattijrjestelm1966/|KKJ to WGS 84 (2);1;-180,-90,180,90;-96.062,-82.428,-121.753,4.801,0.345,-1.376,1.496
6124|Rikets koordinatsystem 1990|6377397.155|299.1528128|quiet|/rt1990/rt90/riketskoordinatsystem1990/|RT90 to WGS 84 (2);1;-180,-90,180,90;414.1,41.3,603.1,-0.855,2.141,-7.023,0
6126|Lithuania 1994 (ETRS89)|6378137|298.257222101|same|/lithuania1994/lks94/lks94etrs89/lithuania1994etrs89/
6127|Tete|6378206.4|294.9786982139|shifted|/tete/tete1960/|Tete to WGS 84 (2);1;31.91,-26.87,34.5,-23.91;-82.875,-57.097,-156.768,-2.158,1.524,-0.982,-0.359|Tete to WGS 84 (4);3;30.21,-19.91,39.18,-14.01;-73.472,-51.66,-112.482,0.953,4.6,-2.368,0.586|Tete to WGS 84 (3);4;31.29,-24.91,35.65,-19.74;-138.527,-91.999,-114.591,-0.14,3.363,-2.217,11.748|Tete to WGS 84 (5);10;34.36,-16.94,40.9,-10.42;219.315,168.975,-166.145,0.198,5.926,-2.356,-57.104|Tete to WGS 84 (6);17;30.21,-26.87,40.9,-10.42;-80,-100,-228
6128|Madzansua|6378206.4|294.9786982139|missing|/madzansua/
6129|Observatario|6378206.4|294.9786982139|shifted|/observatario/|Observatario to WGS 84 (1);17;31.29,-26.87,35.65,-19.84;-132,-110,-335
6130|Moznet (ITRF94)|6378137|298.257223563|same|/moznet/moznetitrf94/
6131|Indian 1960|6377276.345|300.8017|shifted|/indian1960/indiandmareduced/|Indian 1960 to WGS 84 (3);44;106.48,8.57,106.8,8.83;182,915,344|Indian 1960 to WGS 84 (2);44;105.61,14,109.36,18.01;198,881,317
6132|Final Datum 1958|6378249.145|293.465|shifted|/fd1958/fd58/finaldatum1958/|FD58 to WGS 84 (3);0.5;50.22,29.16,50.42,29.39;-244.72,-162.773,400.75|FD58 to WGS 84 (2);0.5;52.49,26.21,53.43,26.87;-239.1,-170.02,397.5|FD58 to WGS 84 (1);0.5;51.8,27.3,53.01,28.2;-241.54,-163.64,396.06
6133|Estonia 1992|6378137|298.257222101|quiet|/estonia1992/est92/|EST92 to WGS 84 (1);0.5;-180,-90,180,90;0.055,-0.541,-0.185,0.0183,-0.0003,-0.007,-0.014
6134|PDO Survey Datum 1993|6378249.145|293.465|quiet|/pdo1993/pdosurveydatum1993/psd93/|PSD93 to WGS 84 (1);0.5;-180,-90,180,90;-180.624,-225.516,173.919,-0.81,-1.898,8.336,16.71006
6135|Old Hawaiian|6378206.4|294.9786982139|shifted|/oldhawaiian/|Old Hawaiian to WGS 84 (7);14;-158.33,21.2,-157.61,21.75;58,-283,-182|Old Hawaiian to WGS 84 (5);35;-159.85,21.81,-159.23,22.29;45,-290,-172|Old Hawaiian to WGS 84 (3);38;-160.3,18.87,-154.74,22.29;61,-285,-181
6136|St. Lawrence Island|6378206.4|294.9786982139|missing|/stlawrenceisland/
6137|St. Paul Island|6378206.4|294.9786982139|missing|/stpaulisland/
6138|St. George Island|6378206.4|294.9786982139|missing|/stgeorgeisland/
6139|Puerto Rico|6378206.4|294.9786982139|shifted|/puertorico/|Puerto Rico to WGS 84 (3);6;-67.97,17.62,-64.25,18.78;11,72,-101
6140|NAD83 Canadian Spatial Reference System|6378137|298.257222101|same|/nad83csrs98/northamerican1983csrs/northamerican1983csrs98/nad83canadianspatialreferencesystem/nad83csrs/
6141|Israel 1993|6378137|298.257222101|quiet|/israel/israel1993/nid/newisraelidatum/|Israel 1993 to WGS 84 (2);0.5;-180,-90,180,90;23.772,17.49,17.859,-0.3132,-1.85274,1.67299,-5.4262
6142|Locodjo 1965|6378249.145|293.465|shifted|/locodjo1965/|Locodjo 1965 to WGS 84 (1);15;-4.22,5.15,-3.85,5.54;-125,53,467
6143|Abidjan 1987|6378249.145|293.465|shifted|/abidjan1987/|Abidjan 1987 to WGS 84 (1);2;-8.61,1.02,-2.48,10.74;-124.76,53,466.79
6144|Kalianpur 1937|6377276.345|300.8017|shifted|/kalianpur1937/|Kalianpur 1937 to WGS 84 (2);5;93.94,9.48,99.66,17.87;214,804,268|Kalianpur 1937 to WGS 84 (1);18;88.01,20.52,92.67,26.64;282,726,254
6145|Kalianpur 1962|6377301.243|300.8017255|shifted|/kalianpur1962/|Kalianpur 1962 to WGS 84 (4);3;66.83,24.69,68,25.76;271.905,669.593,231.495|Kalianpur 1962 to WGS 84 (6);3;68.24,25.88,69.3,27.67;274.164,677.282,226.704|Kalianpur 1962 to WGS 84 (3);3;67.74,24,69.87,25.64;278.9,684.39,226.05|Kalianpur 1962 to WGS 84 (5);3;68.27,24.16,71.14,28.61;230.25,632.76,161.03,1.114,-1.115,-1.212,12.584|Kalianpur 1962 to WGS 84 (1);999;60.86,23.64,77.83,37.07;283,682,231|Kalianpur 1962 to WGS 84 (2);1;64,21.05,68.24,25.39;275.57,676.78,229.6
6146|Kalianpur 1975|6377299.151|300.8017255|shifted|/kalianpur1975/|Kalianpur 1975 to WGS 84 (1);22;68.13,8.02,97.42,35.51;295,736,257
6147|Hanoi 1972|6378245|298.3|shifted|/hanoi1972/|Hanoi 1972 to WGS 84 (1);5;105.49,9.03,107.58,11.04;-17.51,-108.32,-62.39
6148|Hartebeesthoek94|6378137|298.257223563|same|/hartebeesthoek1994/hartebeesthoek94/
6149|CH1903|6377397.155|299.1528128|shifted|/ch1903/|CH1903 to WGS 84 (2);1.5;5.95,45.81,10.5,47.81;674.374,15.056,405.346
6150|CH1903+|6377397.155|299.1528128|quiet|/ch1903plus/|CH1903+ to WGS 84 (1);1;-180,-90,180,90;674.374,15.056,405.346
6151|Swiss Terrestrial Reference System 1995|6378137|298.257222101|same|/chtrf95/chtrs95/swisstrf1995/swissterrestrialreferenceframe1995chtrf95/swissterrestrialreferencesystem1995/
6152|NAD83 (High Accuracy Reference Network)|6378137|298.257222101|same|/northamerican1983harn/guamgeodeticnetwork1993/nad83/nad83hpgn/nad83highaccuracyreferencenetwork/nad83highaccuracyregionalnetwork/nad83highprecisiongeodeticnetwork/nad83harn/
6153|Rassadiran|6378388|297|quiet|/rassadiran/|Rassadiran to WGS 84 (1);0.5;-180,-90,180,90;-133.63,-157.5,-158.62
6154|European Datum 1950(1977)|6378388|297|quiet|/european1950ed77/ed50ed77/europeandatum19501977/|ED50(ED77) to WGS 84 (1);1;-180,-90,180,90;-110.33,-97.73,-119.85,0.3423,1.1634,0.2715,0.063
6155|Dabola 1981|6378249.2|293.4660212936|shifted|/dabola1981/|Dabola 1981 to WGS 84 (1);25;-15.13,7.19,-7.65,12.68;-83,37,124
6156|System of the Unified Trigonometrical Cadastral Network|6377397.155|299.1528128|shifted|/sjtsk/jednotntrigonometrickstekatastrln/systemoftheunifiedtrigonometricalcadastralnetwork/systmjednotnejtrigonometrickejsietekatastrlnej/systmjednotntrigonometrickstkatastrln/|S-JTSK to WGS 84 (4);1;16.84,47.73,22.56,49.61;485,169.5,483.8,7.786,4.398,4.103,0|S-JTSK to WGS 84 (5);1;12.09,48.58,18.86,51.06;572.213,85.334,461.94,4.9732,1.529,5.2484,3.5378|S-JTSK to WGS 84 (3);6;12.09,47.73,22.56,51.06;589,76,480
6157|Mount Dillon|6378293.645209|294.2606763693|missing|/mountdillon/
6158|Naparima 1955|6378388|297|quiet|/naparima1955/|Naparima 1955 to WGS 84 (2);1;-180,-90,180,90;-0.465,372.095,171.736
6159|European Libyan Datum 1979|6378388|297|shifted|/europeanlibyan1979/eld79/europeanlibyandatum1979/|ELD79 to WGS 84 (2);0.5;18.37,27.32,18.72,27.67;-113.997,-97.076,-152.312|ELD79 to WGS 84 (4);0.5;17.13,29.61,17.51,30.07;-194.513,-63.978,-25.759,-3.4027,3.756,-3.352,-0.9175|ELD79 to WGS 84 (7);0.5;21.25,27.5,21.59,28.07;-114.7,-98.5,-150.7|ELD79 to WGS 84 (9);2;22.49,32,23,32.8;-117.7,-100.3,-152.4|ELD79 to WGS 84 (8);5;9.31,19.5,25.21,33.23;-115.8543,-99.0583,-152.4616
6160|Chos Malal 1914|6378388|297|shifted|/chosmalal1914/quinihuao/quiihuao/|Chos Malal 1914 to WGS 84 (2);2.5;-69.4,-36.37,-66.42,-31.96;8.88,184.86,106.69|Chos Malal 1914 to WGS 84 (3);2.5;-71.19,-40.17,-66.52,-34.26;15.75,164.93,126.18
6161|Pampa del Castillo|6378388|297|shifted|/pampadelcastillo/|Pampa del Castillo to WGS 84 (2);2.5;-72.36,-47.5,-63.24,-43.99;-233.43,6.65,173.64
6162|Korean Datum 1985|6377397.155|299.1528128|quiet|/koreandatum1985/korean1985/|Korean 1985 to WGS 84 (1);1;-180,-90,180,90;-114.6199851,475.9629699,675.0183287,1.162,-2.347,-1.592,6.342
6163|Yemen National Geodetic Network 1996|6378137|298.257223563|same|/yemenngn1996/yngn96/yemenngn96/yemennationalgeodeticnetwork1996/
6164|South Yemen|6378245|298.3|shifted|/southyemen/|South Yemen to WGS 84 (1);5;43.37,12.54,53.14,19;-76,-138,67
6165|Bissau|6378388|297|shifted|/bissau/|Bissau to WGS 84 (1);25;-16.77,10.87,-13.64,12.69;-173,253,27
6166|Korean Datum 1995|6378137|298.257223563|same|/koreandatum1995/korean1995/
6167|New Zealand Geodetic Datum 2000|6378137|298.257222101|same|/nzgd2000/newzealandgeodeticdatum2000/
6168|Accra|6378300|296|shifted|/accra/|Accra to WGS 84 (4);6;-3.25,4.67,1.23,11.16;-170,33,326|Accra to WGS 84 (1);25;-3.79,1.4,2.1,11.16;-199,32,322
6169|American Samoa 1962|6378206.4|294.9786982139|shifted|/americansamoa1962/|American Samoa 1962 to WGS 84 (1);44;-170.88,-14.43,-169.38,-14.11;-115,118,426
6170|Sistema de Referencia Geocentrico para America del Sur 1995|6378137|298.257222101|same|/sirgas/sirgas1995/sistemadereferenciageocentricoparaamericadelsur1995/
6171|Reseau Geodesique Francais 1993 v1|6378137|298.257222101|same|/rseaugodsiquefranais1993/rgf1993/rgf93/rgf93v1/rgf93v1lonlat/reseaugeodesiquefrancais1993/reseaugeodesiquefrancais1993v1/
6173|IRENET95|6378137|298.257222101|same|/irenet95/etrs89/
6174|Sierra Leone Colony 1924|6378300|296|missing|/sierraleone1924/sierraleonecolony1924/sierraleonepeninsular1924/
6175|Sierra Leone 1968|6378249.145|293.465|shifted|/sierraleone1968/|Sierra Leone 1968 to WGS 84 (1);26;-13.35,6.88,-10.26,10;-88,4,101
6176|Australian Antarctic Datum 1998|6378137|298.257222101|same|/aad98/australianantarctic/australianantarcticdatum1998/australianantarctic1998/
6178|Pulkovo 1942(83)|6378245|298.3|shifted|/4283/pulkovo1942adj1983/pulkovo194283/|Pulkovo 1942(83) to WGS 84 (1);2;9.92,50.2,15.04,54.74;24,-123,-94,0.02,-0.25,-0.13,1.1|Pulkovo 1942(83) to WGS 84 (3);4;16.11,45.74,22.9,48.58;28,-121,-77|Pulkovo 1942(83) to WGS 84 (5);5;12.09,47.73,22.56,51.06;26,-121,-78
6179|Pulkovo 1942(58)|6378245|298.3|shifted|/4258/pulkovo1942adj1958/pulkovo194258/|Pulkovo 1942(58) to WGS 84 (1);1;14.14,49,24.15,54.89;33.4,-146.6,-76.3,-0.359,-0.053,0.844,-0.84|Pulkovo 1942(58) to WGS 84 (22);2;19.14,41.3,20.63,42.67;74.5,-112.5,-44.3|Pulkovo 1942(58) to WGS 84 (19);3;20.26,43.44,31.41,48.27;2.329,-147.042,-92.08,-0.309,0.325,0.497,5.69|Pulkovo 1942(58) to WGS 84 (8);6;19.22,39.64,21.06,42.67;24,-130,-92
6180|Estonia 1997|6378137|298.257222101|same|/estonia1997/est97/
6181|Luxembourg Reference Frame|6378388|297|quiet|/luxembourg1930/luxembourgreferenceframe/luref/ntl/nouvelletriangulationduluxembourg/|LUREF to WGS 84 (3);1;-180,-90,180,90;-189.6806,18.3463,-42.7695,-0.33746,-3.09264,2.53861,0.4598
6182|Azores Occidental Islands 1939|6378388|297|shifted|/azoresoccidental1939/azoresoccidentalislands1939/observatarioflores/observatorio1966/|Azores Occidental 1939 to WGS 84 (2);5;-31.34,39.3,-31.02,39.77;-422.651,-172.995,84.02
6183|Azores Central Islands 1948|6378388|297|shifted|/azorescentral1948/azorescentralislands1948/|Azores Central 1948 to WGS 84 (1);6;-28.9,38.32,-26.97,39.14;-104,167,-38
6184|Azores Oriental Islands 1940|6378388|297|shifted|/azoresoriental1940/azoresorientalislands1940/|Azores Oriental 1940 to WGS 84 (1);44;-25.92,36.87,-24.72,37.96;-203,141,53
6188|OSNI 1952|6377563.396|299.3249646|quiet|/osni1952/|OSNI 1952 to WGS 84 (1);1;-180,-90,180,90;482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15
6189|Red Geodesica Venezolana|6378137|298.257222101|same|/regven/redgeodesicavenezolana/sirgasregven/
6190|Posiciones Geodesicas Argentinas 1998|6378137|298.257222101|same|/posgar/posgar1998/posgar98/posicionesgeodesicasargentinas1998/posicionesgeodsicasargentinas1998/
6191|Albanian 1987|6378245|298.3|quiet|/alb86/albanian1987/|Albanian 1987 to WGS 84 (1);1;-180,-90,180,90;-44.183,-0.58,-38.489,2.3867,2.7072,-3.5196,-8.2703
6192|Douala 1948|6378388|297|shifted|/douala1948/|Douala 1948 to WGS 84 (1);10;8.45,2.16,10.4,4.99;-206.1,-174.7,-87.7
6193|Manoca 1962|6378249.2|293.4660212936|quiet|/manoca1962/|Manoca 1962 to WGS 84 (1);0.5;-180,-90,180,90;-70.9,-151.8,-41.4
6194|Qoornoq 1927|6378388|297|quiet|/qornoq1927/qoornoq1927/|Qoornoq 1927 to WGS 84 (2);1;-180,-90,180,90;163.511,127.533,-159.789,0,0,0.814,-0.6
6195|Scoresbysund 1952|6378388|297|quiet|/scoresbysund1952/|Scoresbysund 1952 to WGS 84 (1);1;-180,-90,180,90;105,326,-102.5,0,0,0.814,-0.6
6196|Ammassalik 1958|6378388|297|quiet|/ammassalik1958/|Ammassalik 1958 to WGS 84 (1);1;-180,-90,180,90;-45,417,-3.5,0,0,0.814,-0.6
6197|Garoua|6378249.145|293.465|shifted|/garoua/|Garoua to WGS 72BE (1) + WGS 72BE to WGS 84 (1);7;12.9,8.92,14.19,9.87;-56.0993165,-167.8001576,14.999995,0,0,0.814,-0.38
6198|Kousseri|6378249.145|293.465|shifted|/kousseri/|Kousseri to WGS 72BE (1) + WGS 72BE to WGS 84 (1);7;14.17,11.7,15.09,12.77;-104.3994213,-136.6003601,203.0999235,0,0,0.814,-0.38
6199|Egypt 1930|6378388|297|missing|/egypt1930/newegyptian/
6200|Pulkovo 1995|6378245|298.3|quiet|/pulkovo1995/|Pulkovo 1995 to WGS 84 (2);1;-180,-90,180,90;24.47,-130.89,-81.56,0,0,0.13,-0.22
6201|Adindan|6378249.145|293.465|shifted|/adindan/bluenile1958/|Adindan to WGS 84 (4);6;32.99,3.4,47.99,14.89;-165,-11,206|Adindan to WGS 84 (7);7;21.82,3.49,38.66,22.24;-161,-14,205|Adindan to WGS 84 (1);9;21.82,3.4,47.99,22.24;-166,-15,204|Adindan to WGS 84 (6);44;-17.59,12.29,-11.36,16.7;-128,-18,224|Adindan to WGS 84 (2);44;-5.53,9.39,2.4,15.09;-118,-14,218|Adindan to WGS 84 (3);44;8.45,1.65,16.21,13.09;-134,-2,210|Adindan to WGS 84 (5);44;-12.25,10.14,4.26,25.01;-123,-20,220
6202|Australian Geodetic Datum 1966|6378160|298.25|shifted|/agd66/australiangeodeticdatum1966/australian1966/|AGD66 to WGS 84 (19);2;142.24,-8.28,144.75,-5.59;-124,-60,154|AGD66 to WGS 84 (12);3;148.76,-35.93,149.4,-35.12;-129.193,-41.212,130.73,0.246,0.374,0.329,-2.955|AGD66 to WGS 84 (14);3;143.77,-43.7,148.55,-39.52;-120.271,-64.543,161.632,0.217,-0.067,-0.129,2.499|AGD66 to WGS 84 (13);3;140.96,-39.2,153.69,-28.15;-119.353,-48.301,139.484,0.415,0.26,0.437,-0.613|AGD66 to WGS 84 (15);3;128.99,-26.01,138,-10.86;-124.133,-42.003,137.4,-0.008,0.557,0.178,-1.854|AGD66 to WGS 84 (23);4;140.89,-6.6,141.54,-5.05;-137.4,-58.9,150.4|AGD66 to WGS 84 (21);5;140.85,-10.76,150.96,-2.53;-129,-58,152|AGD66 to WGS 84 (16);5;112.85,-43.7,153.69,-9.86;-127.8,-52.3,152.9|AGD66 to WGS 84 (18);3;109.23,-47.2,163.2,-8.88;-117.808,-51.536,137.784,0.303,0.446,0.234,-0.29
6203|Australian Geodetic Datum 1984|6378160|298.25|shifted|/agd84/australiangeodeticdatum1984/australian1984/|AGD84 to WGS 84 (7);3;109.23,-38.53,153.61,-9.37;-117.763,-51.51,139.061,0.292,0.443,0.277,-0.191
6204|Ain el Abd 1970|6378388|297|shifted|/ainelabd/ainelabd1970/|Ain el Abd to WGS 84 (6);1;46.54,28.53,48.48,29.45;-18.944,-379.364,-24.063,0.04,-0.764,6.431,3.657|Ain el Abd to WGS 84 (5);1;46.54,29.1,48.42,30.09;-202.234,-168.351,-63.51,3.545,0.659,-1.945,2.1|Ain el Abd to WGS 84 (4);1;46.54,28.53,48.48,30.09;-85.645,-273.077,-79.708,2.289,-1.421,2.532,3.194|Ain el Abd to WGS 84 (2);18;34.51,16.37,55.67,32.16;-143,-236,7
6205|Afgooye|6378245|298.3|shifted|/afgooye/|Afgooye to WGS 84 (1);44;40.98,-1.71,51.47,12.03;-43,-163,45
6206|Agadez|6378249.2|293.4660212936|missing|/agadez/
6207|Lisbon 1937|6378388|297|shifted|/lisbon/lisbon1937/|Lisbon to WGS 84 (4);2;-9.56,36.95,-6.19,42.16;-288.885,-91.744,126.244,-1.691,0.41,-0.211,-4.598
6208|Aratu|6378388|297|shifted|/aratu/|Aratu to WGS 84 (18);1;-39.14,-12.27,-37.09,-8.39;-151.5,300.09,-151.15|Aratu to WGS 84 (17);1;-39.09,-13.57,-35.31,-11.18;-153.54,302.33,-152.37|Aratu to WGS 84 (16);1;-39.22,-17.7,-34.6,-13.01;-160.4,302.29,-144.19|Aratu to WGS 84 (15);1;-40.37,-22.04,-35.18,-17.59;-161.11,310.25,-144.64|Aratu to WGS 84 (14);1;-42.04,-25.91,-37.11,-20.45;-160.31,314.82,-142.25|Aratu to WGS 84 (19);1;-37.34,-13.58,-32.01,-8.73;-156.8,298.41,-147.41|Aratu to WGS 84 (20);1;-35.1,-10.17,-29.13,-4.6;-157.4,295.05,-150.19|Aratu to WGS 84 (13);1;-53.38,-35.71,-40.2,-22.66;-157.84,308.54,-146.6|Aratu to WGS 84 (21);1;-44.79,-6.5,-26,4.26;-151.99,287.04,-147.45
6209|Arc 1950|6378249.145|293.4663077|shifted|/arc1950/|Arc 1950 to WGS 84 (2);7;19.99,-26.88,29.38,-17.78;-138,-105,-289|Arc 1950 to WGS 84 (4);10;27.01,-30.66,29.46,-28.57;-125,-108,-295|Arc 1950 to WGS 84 (10);17;25.23,-22.42,33.08,-15.61;-145,-97,-292|Arc 1950 to WGS 84 (6);26;30.79,-27.32,32.14,-25.72;-134,-105,-295|Arc 1950 to WGS 84 (5);27;32.68,-17.14,35.93,-9.37;-161,-73,-317|Arc 1950 to WGS 84 (8);41;21.99,-18.08,33.71,-8.19;-147,-74,-283|Arc 1950 to WGS 84 (1);44;19.99,-30.66,35.93,-8.19;-143,-90,-294
6210|Arc 1960|6378249.145|293.465|shifted|/arc1960/|Arc 1960 to WGS 84 (2);6;33.9,-4.72,41.91,4.63;-157,-2,-299|Arc 1960 to WGS 84 (3);15;29.34,-11.75,40.48,-0.99;-175,-23,-303|Arc 1960 to WGS 84 (4);35;28.98,-4.45,30.86,-2.3;-153,-5,-292|Arc 1960 to WGS 84 (1);35;29.34,-11.75,41.91,4.63;-160,-6,-302
6211|Batavia|6377397.155|299.1528128|shifted|/batavia/genuk/|Batavia to WGS 84 (3);5;112.8,-8.46,117.01,-6.8;-377.7,675.1,-52.2|Batavia to WGS 84 (1);6;95.16,-8.91,115.77,5.97;-377,681,-50
6212|Barbados 1938|6378249.145|293.465|shifted|/barbados1938/|Barbados 1938 to WGS 84 (1);3;-59.71,13,-59.37,13.39;31.95,300.99,419.19
6213|Beduaram|6378249.2|293.4660212936|shifted|/beduaram/|Beduaram to WGS 84 (2);15;7.81,12.8,14.9,16.7;-106,-87,188
6214|Beijing 1954|6378245|298.3|shifted|/beijing1954/|Beijing 1954 to WGS 84 (6);1;107,35,110.01,39;11.911,-154.833,-80.079|Beijing 1954 to WGS 84 (4);1;77.45,37,88,41.99;15.8,-154.4,-82.3|Beijing 1954 to WGS 84 (5);10;107.15,17.81,110.17,21.69;18,-136.8,-73.7,0,0,0.814,-0.38|Beijing 1954 to WGS 84 (3);15;110.13,18.31,116.76,22.89;31.4,-144.3,-74.8,0,0,0.814,-0.38|Beijing 1954 to WGS 84 (2);15;119.23,31.23,125.06,37.4;15.53,-113.82,-41.38,0,0,0.814,-0.38
6215|Reseau National Belge 1950|6378388|297|missing|/bd50/belge1950/reseaunationalbelge1950/
6216|Bermuda 1957|6378206.4|294.9786982139|quiet|/bermuda1957/|Bermuda 1957 to WGS 84 (2);1;-180,-90,180,90;-292.295,248.758,429.447,4.9971,2.99,6.6906,1.0289
6218|Bogota 1975|6378388|297|shifted|/bogota/bogota1975/|Bogota 1975 to WGS 84 (2);0.2;-73,4.75,-72.25,5.68;304.5,306.5,-318.1|Bogota 1975 to WGS 84 (5);1;-77.48,8,-74.39,9.4;336.026,348.565,252.978,17.2412894,6.3064928,-1.5620498,-5.771909|Bogota 1975 to WGS 84 (3);1;-73,9.8,-71.06,12.52;-806.413,-263.5,-622.671,-12.4142186,2.9908418,39.0346864,-20.81616|Bogota 1975 to WGS 84 (8);1;-77.68,3,-74.39,5.01;-0.562,244.299,-456.938,-6.866871,8.2526735,9.2967797,3.74656|Bogota 1975 to WGS 84 (4);1;-76.08,9.39,-73,11.59;100.783,187.382,-47,9.22383,-2.4238033,8.3082783,-13.56561|Bogota 1975 to WGS 84 (6);1;-74.4,5,-71.99,9.4;963.273,486.386,190.997,16.485036,1.6688258,-21.692849,-13.89914|Bogota 1975 to WGS 84 (7);1;-77.92,5,-74.39,8.01;-90.29,247.559,-21.989,8.6968853,4.1880336,12.8082668,2.181658|Bogota 1975 to WGS 84 (9);1;-79.1,-1.13,-74,3.01;-305.356,222.004,-30.023,9.6904939,-1.0319682,19.7573942,6.325747|Bogota 1975 to WGS 84 (10);1;-74.4,-4.23,-66.87,7.1;221.899,274.136,-397.554,-2.8084459,0.4485086,2.8101723,-2.199943|Bogota 1975 to WGS 84 (1);10;-79.1,-4.23,-66.87,13.68;307,304,-318
6219|Bukit Rimpah|6377397.155|299.1528128|shifted|/bukitrimpah/|Bukit Rimpah to WGS 84 (1);999;105.07,-3.3,108.35,-1.44;-384,664,-48
6220|Camacupa 1948|6378249.145|293.465|shifted|/camacupa/camacupa1948/|Camacupa 1948 to WGS 84 (10);5;10.41,-8.59,12.84,-6.01;-50.9,-347.6,-231|Camacupa 1948 to WGS 84 (6);8;12.66,-10.09,13.39,-9.41;-43,-337,-233|Camacupa 1948 to WGS 84 (1);10;12.58,-8.59,13.4,-7.75;-42.01,-332.21,-229.75
6221|Campo Inchauspe|6378388|297|shifted|/campoinchauspe/|Campo Inchauspe to WGS 84 (2);0.5;-69.5,-38.75,-68.25,-37.5;-154.5,150.7,100.4|Campo Inchauspe to WGS 84 (1);9;-73.59,-54.93,-53.65,-21.78;-148,136,90
6222|Cape|6378249.145|293.4663077|shifted|/cape/southafrica/|Cape to WGS 84 (1);9;16.45,-34.88,32.95,-22.13;-136,-108,-292
6223|Carthage|6378249.2|293.4660212936|shifted|/carthage/carthagegrad/|Carthage to WGS 84 (1);14;7.49,30.23,13.67,38.41;-263,6,431
6224|Chua|6378388|297|shifted|/chua/|Chua to WGS 84 (3);5;-48.1,-15.94,-47.1,-15.37;-144.35,242.88,-33.2|Chua to WGS 84 (1);12;-62.57,-22,-57.81,-19.29;-134,229,-29
6225|Corrego Alegre 1970-72|6378388|297|shifted|/corregoalegre/corregoalegre197072/|Corrego Alegre 1970-72 to WGS 84 (4);5;-58.16,-33.78,-34.74,-2.68;-206.05,168.28,-3.82
6227|Deir ez Zor|6378249.2|293.4660212936|shifted|/deirezzor/levant/|Deir ez Zor to WGS 84 (6);0.5;39.3,34.49,40.81,35.9;-83.58,-397.54,458.78,-17.595,-2.847,4.256,3.225|Deir ez Zor to WGS 84 (4);1;40.5,35.79,41.39,36.5;-191.77,15.01,235.07|Deir ez Zor to WGS 84 (5);5;35.61,32.31,42.38,37.3;-190.421,8.532,238.69
6229|Egypt 1907|6378200|298.3|shifted|/egypt1907/oldegyptian/|Egypt 1907 to WGS 84 (4);1.2;24.7,21.89,37.91,33.82;-78.9778834,-50.7953015,-1.4921914,-1.603747,0.153612,5.364408,5.33745
6230|European Datum 1950|6378388|297|shifted|/european1950/ed50/europeandatum1950/|ED50 to WGS 84 (26);1;-5.42,36,-4.89,36.16;-116.8,-106.4,-154.4|ED50 to WGS 84 (25);1;7.98,54.5,15.28,57.81;-81.1,-89.4,-115.8,0.485,0.024,0.413,-0.54|ED50 to WGS 84 (34);1;-9.56,36.95,-6.19,42.16;-74.292,-135.889,-104.967,-0.524,-0.136,0.61,-3.761|ED50 to WGS 84 (18);1;-16.1,47.42,10.86,63.89;-89.5,-93.8,-123.1,0,0,-0.156,1.2|ED50 to WGS 84 (27);1.5;1.12,38.59,4.39,40.15;-181.5,-90.3,-187.2,0.144,0.492,-0.394,17.57|ED50 to WGS 84 (29);1.5;-9.37,41.5,-4.5,43.82;-178.4,-83.2,-221.3,0.54,-0.532,-0.126,21.2|ED50 to WGS 84 (28);1.5;-7.54,35.26,3.39,43.56;-131,-100.3,-163.4,-1.244,-0.02,-1.144,9.39|ED50 to WGS 84 (30);2;25.62,34.42,44.83,43.45;-84.1,-101.8,-129.7,0,0,0.468,1.05|ED50 to WGS 84 (17);2;-9.86,41.15,10.38,51.56;-84,-97,-117|ED50 to WGS 84 (37);2.5;34.88,29.18,39.31,33.38;-112,-110.3,-140.2|ED50 to WGS 84 (2);6;-4.87,42.33,17.17,57.8;-87,-96,-120|ED50 to WGS 84 (7);7;4.39,57.9,31.59,71.24;-87,-95,-120|ED50 to WGS 84 (13);9;-9.56,35.26,3.39,43.82;-84,-107,-120|ED50 to WGS 84 (1);10;-9.56,34.88,31.59,71.24;-87,-98,-121|ED50 to WGS 84 (5);13;24.7,25.71,30,31.68;-130,-117,-151|ED50 to WGS 84 (4);26;29.95,32.88,35.2,36.21;-104,-101,-140|ED50 to WGS 84 (16);44;7.49,30.23,13.67,38.41;-112,-77,-145|ED50 to WGS 84 (3);999;34.17,16.37,55.67,37.39;-103,-106,-141|ED50 to WGS 84 (23);1;-3.35,62,38.01,84.73;-116.641,-56.931,-110.559,0.893,0.921,-0.917,-3.52|ED50 to WGS 84 (42);5;-13.87,34.91,-7.24,41.88;-86.277,-108.879,-120.181|ED50 to WGS 84 (38);10;28.03,31.35,41.47,43.45;-89.05,-87.03,-124.56
6231|European Datum 1987|6378388|297|quiet|/european1987/ed87/europeandatum1987/|ED87 to WGS 84 (2);1;-180,-90,180,90;-83.11,-97.38,-117.22,0.0056929,-0.0446976,0.0442851,0.1218
6232|Fahud|6378249.145|293.465|shifted|/fahud/|Fahud to WGS 84 (3);7;51.99,16.59,59.91,26.42;-345,3,223
6236|Hu Tzu Shan 1950|6378388|297|shifted|/hutzushan/hutzushan1950/|Hu Tzu Shan 1950 to WGS 84 (1);26;119.25,21.87,122.06,25.34;-637,-549,-203
6237|Hungarian Datum 1972|6378160|298.247167427|quiet|/hungarian1972/hd72/hungariandatum1972/|HD72 to WGS 84 (3);1;-180,-90,180,90;52.684,-71.194,-13.975,-0.312,-0.1063,-0.3729,1.0191
6238|Indonesian Datum 1974|6378160|298.247|shifted|/indonesian1974/id74/indonesiandatum1974/|ID74 to WGS 84 (3);3;95.16,-10.98,141.01,5.97;-1.977,-13.06,-9.993,0.364,0.254,0.689,-1.037
6239|Indian 1954|6377276.345|300.8017|shifted|/indian1954/|Indian 1954 to WGS 84 (1);21;97.34,5.63,105.64,20.46;217,823,299
6240|Indian 1975|6377276.345|300.8017|shifted|/indian1975/|Indian 1975 to WGS 84 (3);1;102.16,6.74,103.05,8.16;204.64,834.74,293.8|Indian 1975 to WGS 84 (4);3;97.34,5.63,105.64,20.46;293,836,318,0.5,1.6,-2.8,2.1
6241|Jamaica 1875|6378249.144808|293.4663076556|missing|/jamaica1875/
6242|Jamaica 1969|6378206.4|294.9786982139|quiet|/jamaica1969/jad69/|JAD69 to WGS 84 (3);1;-180,-90,180,90;-33.722,153.789,94.959,-8.581,-4.478,4.54,8.95
6243|Kalianpur 1880|6377299.365595|300.8017255434|missing|/kalianpur1880/
6244|Kandawala|6377276.345|300.8017|shifted|/kandawala/|Kandawala to WGS 84 (1);35;79.64,5.86,81.95,9.88;-97,787,86
6245|Kertau 1968|6377304.063|300.8017|shifted|/kertau/kertau1968/mrt68/malaysiarevisedtriangulation1968/|Kertau 1968 to WGS 84 (1);15;99.59,1.13,105.82,7.81;-11,851,5
6246|Kuwait Oil Company|6378249.145|293.465|quiet|/kuwaitoilcompany/koc/|KOC to WGS 84 (1);1;-180,-90,180,90;-294.7,-200.1,525.5
6247|La Canoa|6378388|297|shifted|/lacanoa/|La Canoa to WGS 84 (18);2.5;-67.49,3.56,-59.8,10.8;-273.5,110.6,-357.9|La Canoa to WGS 84 (13);15;-73.38,0.64,-59.8,12.25;-197.432793,139.3852023,-192.8019339,5.266,1.238,-2.381,-5.109
6248|Provisional South American Datum 1956|6378388|297|shifted|/provisionalsamerican1956/psad56/provisionalsouthamericandatum1956/|PSAD56 to WGS 84 (11);0.5;-63.44,-21.71,-62.95,-21.09;-307.7,265.3,-363.5|PSAD56 to WGS 84 (10);3;-68.96,-14.43,-67.79,-13.56;-259.73,173.12,-398.27|PSAD56 to WGS 84 (14);5;-81.03,-5.01,-75.21,1.45;-60.31,245.935,31.008,12.324,3.755,-7.37,0.447|PSAD56 to WGS 84 (12);10;-51.64,-1.05,-48,5.6;-291.87,106.37,-364.52|PSAD56 to WGS 84 (13);15;-73.38,0.64,-59.8,12.25;-197.432793,139.3852023,-192.8019339,5.266,1.238,-2.381,-5.109|PSAD56 to WGS 84 (8);16;-81.41,-18.35,-68.67,-0.03;-279,175,-379|PSAD56 to WGS 84 (17);17;-74.48,-43.5,-70.39,-35.99;-352,403,-287|PSAD56 to WGS 84 (15);17;-70.79,-26,-67,-17.5;-302,272,-360|PSAD56 to WGS 84 (16);17;-72.87,-36,-68.28,-26;-328,340,-329|PSAD56 to WGS 84 (7);17;-61.39,1.18,-55.77,10.7;-298,159,-369|PSAD56 to WGS 84 (2);19;-69.66,-22.91,-57.52,-9.67;-270,188,-388|PSAD56 to WGS 84 (5);26;-79.1,-4.23,-66.87,12.52;-282,169,-371|PSAD56 to WGS 84 (1);42;-81.41,-43.5,-56.47,12.25;-288,175,-376
6249|Lake|6378388|297|missing|/lake/
6250|Leigon|6378249.145|293.465|shifted|/leigon/|Leigon to WGS 84 (1);5;-3.79,1.4,2.1,11.16;-130,29,364
6251|Liberia 1964|6378249.145|293.465|shifted|/liberia1964/|Liberia 1964 to WGS 84 (1);26;-11.52,4.29,-7.36,8.52;-90,40,88
6252|Lome|6378249.2|293.4660212936|missing|/lome/
6253|Luzon 1911|6378206.4|294.9786982139|shifted|/luzon1911/|Luzon 1911 to WGS 84 (1);17;116.89,7.75,125.88,19.45;-133,-77,-51|Luzon 1911 to WGS 84 (2);44;119.76,4.99,126.65,10.52;-133,-79,-72
6254|Hito XVIII 1963|6378388|297|shifted|/hitoxviii1963/|Hito XVIII to WGS 84 (1);0.5;-68.64,-55.11,-63.73,-52.59;18.38,192.45,96.82,0.056,-0.142,-0.2,-0.0013|Hito XVIII 1963 to WGS 84 (2);44;-74.83,-55.96,-66.33,-51.99;16,196,93
6255|Herat North|6378388|297|shifted|/heratnorth/|Herat North to WGS 84 (1);999;60.5,29.4,74.92,38.48;-333,-222,114
6256|Mahe 1971|6378249.145|293.465|shifted|/mahe1971/|Mahe 1971 to WGS 84 (1);44;55.3,-4.86,55.59,-4.5;41,-220,-134
6257|Makassar|6377397.155|299.1528128|shifted|/makassar/|Makassar to WGS 84 (1);999;118.71,-6.54,120.78,-1.88;-587.8,519.75,145.76
6258|European Terrestrial Reference System 1989 ensemble|6378137|298.257222101|same|/etrf89/europeanterrestrialreferencesystem1989/etrs89/etrs1989/eureffin3d/
6259|Malongo 1987|6378388|297|shifted|/malongo1987/|Malongo 1987 to WGS 84 (2);5;10.53,-6.04,12.37,-5.05;-254.1,-5.36,-100.29
6261|Merchich|6378249.2|293.4660212936|shifted|/merchich/merchichdegree/|Merchich to WGS 84 (1);7;-13.24,27.66,-1.01,35.97;31,146,47
6262|Massawa|6377397.155|299.1528128|shifted|/massawa/|Massawa to WGS 84 (1);44;36.44,12.36,43.31,18.1;639,405,60
6263|Minna|6378249.145|293.465|shifted|/minna/|Minna to WGS 84 (16);5;6.72,5.56,6.97,5.74;-93.179,-87.124,114.338|Minna to WGS 84 (15);5;5.99,3.99,8.01,5.01;-94.031,-83.317,116.708|Minna to WGS 84 (3);5;4.35,4.22,9.45,6.95;-111.92,-87.85,114.5,1.875,0.202,0.219,0.032|Minna to WGS 84 (2);15;2.66,1.92,14.65,13.9;-92,-93,122|Minna to WGS 84 (1);44;8.45,1.65,16.21,13.09;-81,-84,115
6265|Monte Mario|6378388|297|shifted|/montemario/rome1940/|Monte Mario to WGS 84 (2);4;8.08,38.82,9.89,41.31;-168.6,-34,38.6,-0.374,-0.679,-1.379,-9.48|Monte Mario to WGS 84 (3);4;12.36,36.59,15.71,38.35;-50.2,-50.4,84.8,-0.69,-2.012,0.459,-28.08|Monte Mario to WGS 84 (4);4;6.62,37.86,18.58,47.1;-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68|Monte Mario to WGS 84 (8);10;17.95,39.77,18.99,41.03;-231.61,-68.21,13.93|Monte Mario to WGS 84 (7);10;15.95,40.72,18.63,42.28;-227.1,-68.1,14.4|Monte Mario to WGS 84 (10);10;13,35.22,15.16,37.48;-229.08,-65.73,20.21|Monte Mario to WGS 84 (9);10;16.55,37.67,18.93,40.47;-225.06,-67.37,14.61|Monte Mario to WGS 84 (11);10;10.68,35.28,13.01,38.45;-230.47,-56.08,22.43
6266|M'poraloko|6378249.2|293.4660212936|quiet|/mporaloko/|M'poraloko to WGS 84 (2);0.5;-180,-90,180,90;-80.7,-132.5,41.1
6267|North American Datum 1927|6378206.4|294.9786982139|shifted|/northamerican1927/assumedgeographic1/nad27/northamericandatum1927/|NAD27 to WGS 84 (89);1;-83.04,7.15,-77.19,9.68;-32.3841359,180.4090461,120.8442577,-2.1545854,-0.1498782,0.5742915,8.1049164|NAD27 to WGS 84 (88);1;-87.01,18.83,-73.57,25.51;2.478,149.752,197.726,0.526,0.498,-0.501,0.685|NAD27 to WGS 84 (82);5;-97.22,25.97,-95,28.97;-7,151,178|NAD27 to WGS 84 (81);5;-95,25.61,-87.25,30.23;-7,151,175|NAD27 to WGS 84 (80);5;-87.25,23.82,-81.17,30.25;-3,154,177|NAD27 to WGS 84 (6);7;-124.79,25.83,-89.64,49.05;-8,159,175|NAD27 to WGS 84 (8);8;-79.04,20.86,-72.68,27.29;-4,154,178|NAD27 to WGS 84 (84);8;-97.22,23.82,-81.17,30.25;-7,158,172|NAD27 to WGS 84 (13);8;-136.46,49,-60.72,83.17;4,159,188|NAD27 to WGS 84 (12);9;-79.85,43.41,-52.54,62.62;-22,160,190|NAD27 to WGS 84 (14);10;-141.01,59.99,-123.91,69.7;-7,139,181|NAD27 to WGS 84 (2);10;-92.29,7.98,-82.53,18.49;0,125,194|NAD27 to WGS 84 (4);10;-124.79,24.41,-66.91,49.38;-8,160,176|NAD27 to WGS 84 (7);12;-168.26,54.34,-129.99,71.4;-5,135,172|NAD27 to WGS 84 (11);12;-102,41.67,-74.35,60.01;-9,157,184|NAD27 to WGS 84 (18);12;-118.47,14.51,-86.68,32.72;-12,130,190|NAD27 to WGS 84 (10);13;-139.04,48.25,-109.98,60.01;-7,162,188|NAD27 to WGS 84 (21);15;-178.3,51.54,-164.84,54.34;-2,152,149|NAD27 to WGS 84 (1);16;-85.01,13,-59.37,23.25;-3,142,183|NAD27 to WGS 84 (22);18;172.42,51.3,179.86,53.07;2,204,105|NAD27 to WGS 84 (3);20;-141.01,40,-44,83.17;-10,158,187
6269|North American Datum 1983|6378137|298.257222101|same|/nad83/northamerican1983/nad831986/nad83original/northamericandatum1983/northamerican19833d/
6270|Nahrwan 1967|6378249.145|293.465|shifted|/nahrwan1967/|Nahrwan 1967 to WGS 84 (12);0.15;51.56,22.63,56.03,24.95;-253.4392,-148.452,386.5267,0.15605,0.43,-0.1013,-0.0424|Nahrwan 1967 to WGS 84 (4);0.5;53.03,25.33,53.4,25.54;-245,-153.9,382.8|Nahrwan 1967 to WGS 84 (10);5;54.84,24.85,55.55,25.34;-250.7,-157.9,380.4|Nahrwan 1967 to WGS 84 (11);5;51.5,22.63,56.03,25.64;-233.4,-160.7,381.5,0,0,0.554,0.2263|Nahrwan 1967 to WGS 84 (2);35;47.95,24.63,50.81,28.57;-243,-192,477|Nahrwan 1967 to WGS 84 (1);44;58.58,20.12,59.01,20.74;-247,-148,369|Nahrwan 1967 to WGS 84 (3);44;51.5,22.63,57.13,26.27;-249,-156,381|Nahrwan 1967 to WGS 84 (5);1;50.55,24.64,53.04,27.05;-250.2,-153.09,391.7
6271|Naparima 1972|6378388|297|shifted|/naparima1972/|Naparima 1972 to WGS 84 (3);26;-60.9,11.08,-60.44,11.41;-2,374,172
6272|New Zealand Geodetic Datum 1949|6378388|297|shifted|/newzealand1949/gd49/nzgd49/newzealandgeodeticdatum1949/|NZGD49 to WGS 84 (2);4;165.87,-47.65,179.27,-33.89;59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993
6273|NGO 1948|6377492.018|299.1528128|shifted|/ngo1948/|NGO 1948 to WGS 84 (1);3;4.39,57.9,31.32,71.24;278.3,93,474.5,7.889,0.05,-6.61,6.21
6274|Datum 73|6378388|297|quiet|/datum73/|Datum 73 to WGS 84 (4);1;-180,-90,180,90;-239.749,88.181,30.488,0.263,0.082,1.211,2.229
6275|Nouvelle Triangulation Francaise|6378249.2|293.4660212936|shifted|/ntf/nouvelletriangulationfrancaise/|NTF to WGS 84 (1);2;-4.87,41.31,9.63,51.14;-168,-60,320
6276|NSWC 9Z-2|6378145|298.25|missing|/nswc9z2/
6277|Ordnance Survey of Great Britain 1936|6377563.396|299.3249646|quiet|/osgb1936/osgb36/ordnancesurveyofgreatbritain1936/|OSGB36 to WGS 84 (6);2;-180,-90,180,90;446.448,-125.157,542.06,0.15,0.247,0.842,-20.489
6278|OSGB 1970 (SN)|6377563.396|299.3249646|missing|/osgb1970sn/osgb70/
6279|OS (SN) 1980|6377563.396|299.3249646|missing|/ossn1980/ossn80/
6281|Palestine 1923|6378300.789|293.466315539|shifted|/palestine1923/oid/oldisraelidatum/|Palestine 1923 to WGS 84 (1);2;34.17,29.45,35.69,33.28;-275.7224,94.7824,340.8944,-8.001,-4.42,-11.821,1
6282|Congo 1960 Pointe Noire|6378249.2|293.4660212936|shifted|/congo1960pointenoire/pointenoire/|Pointe Noire to WGS 84 (3);0.15;8.84,-6.91,12.34,-3.55;-178.3,-316.7,-131.5,5.278,6.077,10.979,19.166|Pointe Noire to WGS 84 (1);44;8.84,-6.91,18.65,3.72;-148,51,-291
6283|Geocentric Datum of Australia 1994|6378137|298.257222101|same|/gda1994/gda94/geocentricdatumofaustralia1994/
6284|Pulkovo 1942|6378245|298.3|shifted|/pulkovo1942/msk1942/|Pulkovo 1942 to WGS 84 (15);2;48.93,38.31,50.4,40.33;926.4,-715.9,-186.4,-10.364,-20.78,26.452,-7.224|Pulkovo 1942 to WGS 84 (10);2;48.9,41.15,53.15,46.97;43.822,-108.842,-119.585,1.455,-0.761,0.737,0.549|Pulkovo 1942 to WGS 84 (20);3;19.58,41.19,-168.97,81.91;23.57,-140.95,-79.8,0,0.35,0.79,-0.22|Pulkovo 1942 to WGS 84 (16);4.5;19.57,35.14,-168.97,81.91;25,-141,-78.5,0,0.35,0.736,0
6285|Qatar 1974|6378388|297|quiet|/qatar/qatar1974/|Qatar 1974 to WGS 84 (2);1;-180,-90,180,90;-128.16,-282.42,21.93
6286|Qatar 1948|6378200|298.3|missing|/qatar1948/
6288|Loma Quintana|6378388|297|missing|/lomaquintana/
6289|Amersfoort|6377397.155|299.1528128|quiet|/amersfoort/|Amersfoort to WGS 84 (3);1;-180,-90,180,90;565.2369,50.0087,465.658,-0.4068573,0.3507327,-1.8703474,4.0812
6292|Sapper Hill 1943|6378388|297|shifted|/sapperhill1943/|Sapper Hill 1943 to WGS 84 (1);2;-59.98,-52.51,-57.6,-51.16;-355,21,72
6293|Schwarzeck|6377483.86528|299.1528128|shifted|/schwarzeck/|Schwarzeck to WGS 84 (1);35;8.24,-30.64,25.27,-16.95;616,97,-251
6295|Serindung|6377397.155|299.1528128|missing|/serindung/
6297|Tananarive 1925|6378388|297|shifted|/tananarive1925/tananarive/|Tananarive to WGS 84 (2);3;42.53,-26.59,51.03,-11.69;-198.383,-240.517,-107.909
6298|Timbalai 1948|6377298.556|300.8017|shifted|/bt68/borneotriangulationof1968/timbalai1948/timbalai1968/|Timbalai 1948 to WGS 84 (5);1;112.37,4.01,115.37,6.31;-689.5937,623.84046,-65.93566,-0.02331,1.17094,-0.80054,5.88536|Timbalai 1948 to WGS 84 (1);19;109.31,0.85,119.61,7.67;-679,669,-48
6299|TM65|6377340.189|299.3249646|quiet|/tm65/ire65/|TM65 to WGS 84 (2);1;-180,-90,180,90;482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15
6300|Geodetic Datum of 1965|6377340.189|299.3249646|quiet|/1975mappingadjustment/tm75/geodeticdatumof1965/|TM75 to WGS 84 (2);1;-180,-90,180,90;482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15
6301|Tokyo|6377397.155|299.1528128|shifted|/tokyo/tokyo1918/|Tokyo to WGS 84 (5);4;124.53,33.14,131.01,38.64;-147,506,687|Tokyo to WGS 84 (108);9;122.83,20.37,154.05,45.54;-146.414,507.337,680.507
6302|Trinidad 1903|6378293.645209|294.2606763693|shifted|/trinidad1903/|Trinidad 1903 to WGS 84 (1);2;-62.09,9.83,-60,11.51;-61.702,284.488,472.052
6303|Trucial Coast 1948|6378200|298.3|missing|/trucialcoast1948/tc1948/
6304|Voirol 1875|6378249.2|293.4660212936|shifted|/voirol1875/voirol1875grad/|Voirol 1875 to WGS 84 (1);999;-2.95,31.99,9.09,37.14;-73,-247,227
6306|Bern 1938|6377397.155|299.1528128|missing|/bern1938/
6307|Nord Sahara 1959|6378249.145|293.465|quiet|/nordsahara1959/|Nord Sahara 1959 to WGS 84 (11);1;-180,-90,180,90;-267.407,-47.068,446.357,-0.179423,5.577661,-1.27762,1.204866
6308|Stockholm 1938|6377397.155|299.1528128|missing|/stockholm1938/rt38/riketskoordinatsystem1938/
6309|Yacare|6378388|297|shifted|/yacare/rouusams/|Yacare to WGS 84 (2);1.5;-58.49,-35,-53.09,-30.09;-124.45,183.74,44.64,-0.4384,0.5446,-0.9706,-2.1365
6310|Yoff|6378249.2|293.4660212936|shifted|/yoff/|Yoff to WGS 84 (2);5;-20.22,10.64,-11.36,16.7;-30,190,89
6311|Zanderij|6378388|297|shifted|/zanderij/|Zanderij to WGS 84 (1);11;-58.08,1.83,-52.66,9.35;-265,120,-358
6312|Militar-Geographische Institut|6377397.155|299.1528128|shifted|/mgi/militargeographischeinstitut/|MGI to WGS 84 (8);0.5;13.58,46.64,16.17,47.84;601.705,84.263,485.227,4.7354,1.3145,5.393,-2.3887|MGI to WGS 84 (3);1.5;9.53,46.4,17.17,49.02;577.326,90.129,463.919,5.137,1.474,5.297,2.4232|MGI 1901 to WGS 84 (14);1;19.97,41.85,21.8,43.25;628.54052,192.2538,498.43507,-13.79189,-0.81467,41.21533,-17.40368|MGI 1901 to WGS 84 (16);1;13.38,45.42,16.61,46.88;476.08,125.947,417.81,4.610862,2.388137,-11.942335,9.896638|MGI 1901 to WGS 84 (13);1;15.74,42.56,19.62,45.27;489.88,183.912,533.711,5.76545,4.69994,-12.58211,1.00646|MGI 1901 to WGS 84 (15);1;18.81,42.23,23.01,46.19;577.84843,165.45019,390.43652,4.93131,-0.96052,-13.05072,7.86546|MGI 1901 to WGS 84 (4);1;13.43,42.34,19.43,46.54;551.7,162.9,467.9,6.04,1.96,-11.38,-4.82|MGI 1901 to WGS 84 (10);2;20.45,40.85,23.04,42.36;521.748,229.489,590.921,4.029,4.488,-15.521,-9.78|MGI 1901 to WGS 84 (1);5;13.38,40.85,23.04,46.88;682,-203,480
6313|Reseau National Belge 1972|6378388|297|quiet|/bd72/belge1972/reseaunationalbelge1972/|BD72 to WGS 84 (3);1;-180,-90,180,90;-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747
6314|Deutsches Hauptdreiecksnetz|6377397.155|299.1528128|shifted|/dhdn/deutschehauptdreiecksnetz/deutscheshauptdreiecksnetz/potsdam/|DHDN to WGS 84 (3);2;9.92,50.2,15.04,54.74;612.4,77,440.2,-0.054,0.057,-2.797,2.55|DHDN to WGS 84 (2);3;5.86,47.27,13.84,55.09;598.1,73.7,418.2,0.202,0.045,-2.455,6.7
6315|Conakry 1905|6378249.2|293.4660212936|shifted|/conakry1905/|Conakry 1905 to WGS 84 (1);30;-15.13,7.19,-7.65,12.68;-23,259,-9
6316|Dealul Piscului 1930|6378388|297|shifted|/dealulpiscului1933/dealulpiscului1930/|Dealul Piscului 1930 to WGS 84 (1);10;20.26,43.62,29.74,48.27;103.25,-100.4,-307.19
6318|National Geodetic Network|6378137|298.257223563|quiet|/ngn/nationalgeodeticnetwork/|NGN to WGS 84 (1);1;-180,-90,180,90;-3.2,-5.7,2.8
6319|Kuwait Utility|6378137|298.257222101|quiet|/kuwaitutility/kudams/|Kudams to WGS 84 (2);1;-180,-90,180,90;226.702,-193.337,-35.371,-2.229,-4.391,9.238,0.9798
6322|World Geodetic System 1972|6378135|298.26|shifted|/wgs1972/wgs72/worldgeodeticsystem1972/|WGS 72 to WGS 84 (2);2;-180,-90,180,90;0,0,4.5,0,0,0.554,0.219
6324|WGS 72 Transit Broadcast Ephemeris|6378135|298.26|shifted|/wgs1972be/wgs72transitbroadcastephemeris/wgs72be/|WGS 72BE to WGS 84 (1);2;-180,-90,180,90;0,0,1.9,0,0,0.814,-0.38
6326|World Geodetic System 1984 ensemble|6378137|298.257223563|same|/dgn95/wgs1984/wgs84/worldgeodeticsystem1984/
6600|Anguilla 1957|6378249.145|293.465|shifted|/anguilla1957/|Anguilla 1957 to WGS 84 (1);12;-63.22,18.11,-62.92,18.33;-62.9113213,123.8442323,172.2910882,16.0480892,8.1522286,4.4,0
6601|Antigua 1943|6378249.145|293.465|shifted|/antigua1943/|Antigua 1943 to WGS 84 (1);10;-61.95,16.94,-61.61,17.22;-255,-15,71
6602|Dominica 1945|6378249.145|293.465|shifted|/dominica1945/|Dominica 1945 to WGS 84 (1);10;-61.55,15.14,-61.2,15.69;725,685,536
6603|Grenada 1953|6378249.145|293.465|shifted|/grenada1953/|Grenada 1953 to WGS 84 (1);10;-61.84,11.94,-61.54,12.29;72,213.7,93
6604|Montserrat 1958|6378249.145|293.465|shifted|/montserrat1958/|Montserrat 1958 to WGS 84 (1);44;-62.29,16.62,-62.08,16.87;174,359,365
6605|St. Kitts 1955|6378249.145|293.465|shifted|/stkitts1955/|St. Kitts 1955 to WGS 84 (1);10;-62.92,17.06,-62.5,17.46;9,183,236
6606|St. Lucia 1955|6378249.145|293.465|shifted|/stlucia1955/|St. Lucia 1955 to WGS 84 (2);2;-61.13,13.66,-60.82,14.16;-153,153,307
6607|St. Vincent 1945|6378249.145|293.465|quiet|/stvincent1945/|St. Vincent 1945 to WGS 84 (1);1;-180,-90,180,90;195.671,332.517,274.607
6608|North American Datum 1927 (1976)|6378206.4|294.9786982139|missing|/nad1927definition1976/nad2776/northamericandatum19271976/
6609|North American Datum 1927 (CGQ77)|6378206.4|294.9786982139|missing|/cgq77/nad1927cgq77/nad27cgq77/northamericandatum1927cgq77/
6610|Xian 1980|6378140|298.257|missing|/xian1980/
6611|Hong Kong 1980|6378388|297|quiet|/hongkong1980/hk80/|Hong Kong 1980 to WGS 84 (1);1;-180,-90,180,90;-162.619,-276.959,-161.764,0.067753,-2.243648,-1.158828,-1.094246
6612|Japanese Geodetic Datum 2000|6378137|298.257222101|same|/jgd2000/japanesegeodeticdatum2000/
6613|Gunung Segara|6377397.155|299.1528128|shifted|/samboja/gunungsegara/p2exc/p2exct9/segara/|Segara to WGS 84 (4);1;116.72,-1.24,117.99,0;-404.78,685.68,45.47|Segara to WGS 84 (2);5;114.55,-4.24,117.99,0;-387.06,636.53,46.29|Segara to WGS 84 (3);10;116.96,-0.06,119.06,4.29;-403.4,681.12,46.56|Segara to WGS 84 (1);999;114.55,-4.24,119.06,4.29;-403,684,41
6614|Qatar National Datum 1995|6378388|297|quiet|/qnd1995/qnd95/qatarnationaldatum1995/|QND95 to WGS 84 (1);0;-180,-90,180,90;-119.4248,-303.65872,-11.00061,1.164298,0.174458,1.096259,3.657065
6615|Porto Santo 1936|6378388|297|shifted|/portosanto1936/madeirasebase/portosanto/|Porto Santo to WGS 84 (1);44;-17.31,32.35,-16.23,33.15;-499,-249,314
6616|Selvagem Grande|6378388|297|shifted|/selvagemgrande1938/marcoastro/selvagemgrande/|Selvagem Grande to WGS 84 (1);44;-16.11,29.98,-15.79,30.21;-289,-124,60
6618|South American Datum 1969|6378160|298.25|shifted|/southamerican1969/sad69/southamericandatum1969/|SAD69 to WGS 84 (18);4;-72.87,-36,-69.77,-31.99;-64,0,-32|SAD69 to WGS 84 (17);4;-71.77,-32,-67,-17.5;-59,-11,-52|SAD69 to WGS 84 (16);5;-74.01,-35.71,-25.28,7.04;-67.35,3.88,-38.22|SAD69 to WGS 84 (20);6;-74.83,-55.96,-66.33,-51.99;-79,13,-14|SAD69 to WGS 84 (7);6;-81.03,-5.01,-75.21,1.45;-48,3,-44|SAD69 to WGS 84 (19);7;-74.48,-43.5,-70.39,-35.99;-72,10,-32|SAD69 to WGS 84 (13);8;-73.38,0.64,-59.8,12.25;-45,8,-33|SAD69 to WGS 84 (11);9;-81.41,-18.35,-68.67,-0.03;-58,0,-44|SAD69 to WGS 84 (2);9;-73.59,-52.43,-53.65,-21.78;-62,-1,-37|SAD69 to WGS 84 (6);10;-79.1,-4.23,-66.87,12.52;-44,6,-36|SAD69 to WGS 84 (9);12;-61.39,1.18,-56.47,8.58;-53,3,-47|SAD69 to WGS 84 (1);19;-81.41,-45,-34.74,12.52;-57,1,-41|SAD69 to WGS 84 (8);44;-91.72,-1.41,-89.19,0.18;-47,26,-42
6619|SWEREF99|6378137|298.257222101|same|/sweref99/
6620|Point 58|6378249.145|293.465|shifted|/12thparalleltraverse/point58/|Point 58 to WGS 84 (1);44;-4.64,11.83,4,14.23;-106,-129,165
6621|Fort Marigot|6378388|297|shifted|/fortmarigot/|Fort Marigot to WGS 84 (1);10;-63.21,17.82,-62.73,18.17;137,248,-430
6622|Guadeloupe 1948|6378388|297|quiet|/sainteanne/guadeloupe1948/|Guadeloupe 1948 to WGS 84 (2);0.1;-180,-90,180,90;-472.29,-5.63,-304.12,0.4362,-0.8374,0.2563,1.8984
6623|Centre Spatial Guyanais 1967|6378388|297|shifted|/guyanefrancaise/csg67/centrespatialguyanais1967/csg1967/|CSG67 to WGS 84 (1);10;-54.45,3.43,-51.61,5.81;-186,230,110
6624|Reseau Geodesique Francais Guyane 1995|6378137|298.257222101|same|/rgfg1995/rgfg95/rgfg95lonlat/reseaugeodesiquefrancaisguyane1995/
6625|Martinique 1938|6378388|297|quiet|/fortdesaix/martinique1938/|Martinique 1938 to WGS 84 (2);0.1;-180,-90,180,90;126.93,547.94,130.41,-2.7867,5.1612,-0.8584,13.8227
6626|Reunion 1947|6378388|297|shifted|/reunion1947/pitondesneiges/|Reunion 1947 to WGS 84 (2);44;55.16,-21.42,55.91,-20.81;94,-948,-1262
6627|Reseau Geodesique de la Reunion 1992|6378137|298.257222101|same|/rgr1992/rgr92/rgr92lonlat/reseaugeodesiquedelareunion1992/
6628|Tahiti 52|6378388|297|shifted|/tahiti/tahiti1952/ign1952/tahiti52/|Tahiti 52 to WGS 84 (1);10;-150,-17.93,-149.09,-17.41;162,117,154
6629|Tahaa 54|6378388|297|quiet|/tahaa/tahaa1954/tahaa54/|Tahaa 54 to WGS 84 (3);1;-180,-90,180,90;72.51,345.411,79.241,-1.5862,-0.8826,-0.5495,1.3653
6630|IGN72 Nuku Hiva|6378388|297|shifted|/ign72nukuhiva/|IGN72 Nuku Hiva to WGS 84 (7);1;-140.21,-9.57,-139.95,-9.27;259.623,297.105,197.588,1.5049,2.1221,0.4682,27.0156|IGN72 Nuku Hiva to WGS 84 (5);1;-140.31,-9.01,-139.96,-8.72;165.804,216.213,180.26,-0.6251,-0.4515,-0.0721,7.4111|IGN72 Nuku Hiva to WGS 84 (6);2;-139.66,-9,-139.44,-8.81;1363.857,1362.18,398.566,-4.5139,-6.7582,-1.0504,268.3517|IGN72 Nuku Hiva to WGS 84 (1);10;-140.31,-9.57,-139.44,-8.72;84,274,65
6632|Combani 1950|6378388|297|shifted|/combani1950/|Combani 1950 to WGS 84 (1);10;44.98,-13.05,45.35,-12.61;-382,-59,-262
6633|IGN56 Lifou|6378388|297|quiet|/ign56lifou/|IGN56 Lifou to WGS 84 (3);1;-180,-90,180,90;335.47,222.58,-230.94
6634|IGN72 Grande Terre|6378388|297|shifted|/ign72grandeterre/ign72grandterre/mhnc72/|IGN72 Grande Terre to WGS 84 (3);2;163.92,-22.45,167.09,-20.03;-11.64,-348.6,291.98
6636|Petrels 1972|6378388|297|shifted|/petrels1972/|Petrels 1972 to WGS 84 (1);10;139.44,-66.78,141.5,-66.1;365,194,166
6637|Pointe Geologie Perroud 1950|6378388|297|shifted|/pointegeologieperroud1950/perroud1950/|Perroud 1950 to WGS 84 (1);10;136,-67.13,142,-65.61;325,154,172
6638|Saint Pierre et Miquelon 1950|6378206.4|294.9786982139|quiet|/saintpierreetmiquelon1950/stpierreetmiquelon1950/|Saint Pierre et Miquelon 1950 to WGS 84 (2);1;-180,-90,180,90;11.363,424.148,373.13
6639|MOP78|6378388|297|shifted|/mop78/uveashom1978/|MOP78 to WGS 84 (2);10;-176.25,-13.41,-176.07,-13.16;253,-132,-127
6641|IGN53 Mare|6378388|297|shifted|/ign53mare/|IGN53 Mare to WGS 84 (3);2;167.75,-21.71,168.19,-21.32;287.58,177.78,-135.41
6642|ST84 Ile des Pins|6378388|297|shifted|/st84iledespins/|ST84 Ile des Pins to WGS 84 (2);10;167.36,-22.73,167.61,-22.49;-13,-348,292
6643|ST71 Belep|6378388|297|quiet|/st71belep/|ST71 Belep to WGS 84 (1);1;-180,-90,180,90;-480.26,-438.32,-643.429,16.3119,20.1721,-4.0349,-111.7002
6644|NEA74 Noumea|6378388|297|quiet|/nea74noumea/|NEA74 Noumea to WGS 84 (2);1;-180,-90,180,90;-10.18,-350.43,291.37
6646|Grand Comoros|6378388|297|shifted|/grandcomoros/|Grand Comoros to WGS 84 (1);999;43.16,-11.99,43.55,-11.31;-963,510,-359
6647|International Terrestrial Reference Frame 1988|6378137|298.257222101|same|/itrf1988/iersterrestrialreferenceframe1988/itrf88/internationalterrestrialreferenceframe1988/
6648|International Terrestrial Reference Frame 1989|6378137|298.257222101|same|/itrf1989/iersterrestrialreferenceframe1989/itrf89/internationalterrestrialreferenceframe1989/
6649|International Terrestrial Reference Frame 1990|6378137|298.257222101|same|/itrf1990/iersterrestrialreferenceframe1990/itrf90/internationalterrestrialreferenceframe1990/
6650|International Terrestrial Reference Frame 1991|6378137|298.257222101|same|/itrf1991/iersterrestrialreferenceframe1991/itrf91/internationalterrestrialreferenceframe1991/
6651|International Terrestrial Reference Frame 1992|6378137|298.257222101|same|/itrf1992/iersterrestrialreferenceframe1992/itrf92/internationalterrestrialreferenceframe1992/
6652|International Terrestrial Reference Frame 1993|6378137|298.257222101|same|/itrf1993/iersterrestrialreferenceframe1993/itrf93/internationalterrestrialreferenceframe1993/
6653|International Terrestrial Reference Frame 1994|6378137|298.257222101|same|/itrf1994/iersterrestrialreferenceframe1994/itrf94/internationalterrestrialreferenceframe1994/
6654|International Terrestrial Reference Frame 1996|6378137|298.257222101|same|/itrf1996/itrf96/internationalterrestrialreferenceframe1996/
6655|International Terrestrial Reference Frame 1997|6378137|298.257222101|same|/itrf1997/itrf97/internationalterrestrialreferenceframe1997/
6656|International Terrestrial Reference Frame 2000|6378137|298.257222101|same|/itrf2000/monref1997/internationalterrestrialreferenceframe2000/monref19973d/
6657|Reykjavik 1900|6377019.27|300|shifted|/reykjavik1900/|Reykjavik 1900 to WGS 84 (1);10;-24.66,63.34,-13.38,66.59;-28,199,5
6658|Hjorsey 1955|6378388|297|shifted|/hjorsey1955/|Hjorsey 1955 to WGS 84 (2);7;-24.66,63.34,-13.38,66.59;-73,47,-83
6659|Islands Net 1993|6378137|298.257222101|same|/islandsnetwork1993/isn93/islandsnet1993/
6660|Helle 1954|6378388|297|quiet|/helle1954/|Helle 1954 to WGS 84 (1);1;-180,-90,180,90;982.6087,552.753,-540.873,6.6816266,-31.6114924,-19.848161,16.805
6661|Latvian geodetic coordinate system 1992|6378137|298.257222101|same|/latvia1992/lks92/latviangeodeticcoordinatesystem1992/
6663|Porto Santo 1995|6378388|297|shifted|/portosanto1995/madeirasebase1995/|Porto Santo 1995 to WGS 84 (3);1;-17.31,32.58,-16.23,33.15;-210.502,-66.902,-48.476,2.094,-15.067,-5.817,0.485
6664|Azores Oriental Islands 1995|6378388|297|quiet|/azoresoriental1995/azoresorientalislands1995/|Azores Oriental 1995 to WGS 84 (5);1;-180,-90,180,90;-208.719,129.685,52.092,-0.195,-0.014,0.327,0.198
6665|Azores Central Islands 1995|6378388|297|quiet|/azorescentral1995/azorescentralislands1995/|Azores Central 1995 to WGS 84 (11);1;-180,-90,180,90;-103.088,162.481,-28.276,0.167,0.082,0.168,-1.504
6666|Lisbon 1890|6377397.155|299.1528128|quiet|/lisbon1890/|Lisbon 1890 to WGS 84 (2);1;-180,-90,180,90;631.392,-66.551,481.442,1.09,-4.445,-4.487,-4.43
6667|Iraq-Kuwait Boundary Datum 1992|6378137|298.257223563|same|/iraqkuwaitboundary1992/ikbd92/iraqkuwaitboundarydatum1992/
6668|European Datum 1979|6378388|297|shifted|/european1979/ed79/europeandatum1979/|ED79 to WGS 84 (1);6;-10.56,34.88,38.01,84.73;-86,-98,-119
6670|Istituto Geografico Militaire 1995|6378137|298.257222101|same|/igm1995/igm95/istitutogeograficomilitaire1995/
6671|Voirol 1879|6378249.2|293.4660212936|missing|/voirol1879/voirol1879grad/
6672|Chatham Islands Datum 1971|6378388|297|shifted|/chathamislands1971/chathamislandsdatum1971/chathamisland1971/|CI1971 to WGS 84 (1);26;-177.25,-44.64,-175.54,-43.3;175,-38,113
6673|Chatham Islands Datum 1979|6378388|297|shifted|/ci1979/chathamislands1979/chathamislandsdatum1979/|CI1979 to WGS 84 (1);2;-177.25,-44.64,-175.54,-43.3;174.05,-25.49,112.57,0,0,0.554,0.2263
6674|Sistema de Referencia Geocentrico para las AmericaS 2000|6378137|298.257222101|same|/sirgas2000/sistemadereferenciageocentricoparaamericadelsur2000/sistemadereferenciageocentricoparalasamericas2000/
6675|Guam 1963|6378206.4|294.9786982139|shifted|/guam1963/|Guam 1963 to WGS 84 (1);6;144.58,13.18,145.01,13.7;-100,-248,259
6676|Vientiane 1982|6378245|298.3|shifted|/vientiane1982/|Vientiane 1982 to Lao 1997 (1) + Lao 1997 to WGS 84 (1);7;100.09,13.92,107.64,22.5;42.358,-124.688,-37.366
6677|Lao 1993|6378245|298.3|shifted|/lao1993/|Lao 1993 to Lao 1997 (1) + Lao 1997 to WGS 84 (1);5.15;100.09,13.92,107.64,22.5;43.933,-129.593,-39.331
6678|Lao National Datum 1997|6378245|298.3|shifted|/laonationaldatum1997/lao1997/|Lao 1997 to WGS 84 (1);5;100.09,13.92,107.64,22.5;44.585,-131.212,-39.544
6679|Jouik 1961|6378249.145|293.465|quiet|/jouik1961/|Jouik 1961 to WGS 84 (1);1;-180,-90,180,90;-80.01,253.26,291.19
6680|Nouakchott 1965|6378249.145|293.465|shifted|/nouakchott1965/|Nouakchott 1965 to WGS 84 (1);5;-16.11,17.89,-15.83,18.25;124.5,-63.5,-281
6682|Gulshan 303|6377276.345|300.8017|quiet|/gulshan303/|Gulshan 303 to WGS 84 (2);1;-180,-90,180,90;283.729,735.942,261.143
6683|Philippine Reference System 1992|6378206.4|294.9786982139|quiet|/philippinereferencesystem1992/phillipinereferencesystem1992/modifiedluzondatum/prs92/|PRS92 to WGS 84 (1);0.05;-180,-90,180,90;-127.62,-67.24,-47.04,-3.068,4.903,1.578,-1.06
6684|Gan 1970|6378388|297|shifted|/gan1970/|Gan 1970 to WGS 84 (1);44;72.81,-0.69,73.69,7.08;-133,-321,50
6686|Marco Geocentrico Nacional de Referencia|6378137|298.257222101|same|/magna/magnasirgas/marcogeocentriconacionaldereferencia/
6687|Reseau Geodesique de la Polynesie Francaise|6378137|298.257222101|same|/reseaugeodesiquedelapolynesiefrancaise/rgpf/
6688|Fatu Iva 72|6378388|297|shifted|/fatuiva1972/fatuiva72/mhefo55/|Fatu Iva 72 to WGS 84 (2);2;-138.75,-10.6,-138.54,-10.36;347.175,1077.618,2623.677,33.9058,-70.6776,9.4013,186.0647
6689|IGN63 Hiva Oa|6378388|297|shifted|/ign63hivaoa/|IGN63 Hiva Oa to WGS 84 (4);2;-139.19,-10.08,-138.98,-9.86;374.787,-58.914,-1.202,-16.1928,-11.4629,-5.5287,-0.5502|IGN63 Hiva Oa to WGS 84 (3);2;-139.23,-9.89,-138.75,-9.64;410.793,54.542,80.501,-2.5596,-2.3517,-0.6594,17.3218
6690|Tahiti 79|6378388|297|quiet|/tahiti1979/ign79tahiti/tahiti79/|Tahiti 79 to WGS 84 (2);1;-180,-90,180,90;221.597,152.441,176.523,2.403,1.3893,0.884,11.4648
6691|Moorea 87|6378388|297|quiet|/moorea1987/moorea87/|Moorea 87 to WGS 84 (2);1;-180,-90,180,90;218.769,150.75,176.75,3.5231,2.0037,1.288,10.9817
6692|Maupiti 83|6378388|297|quiet|/maupiti1983/mop1983/maupiti83/|Maupiti 83 to WGS 84 (2);1;-180,-90,180,90;217.109,86.452,23.711,0.0183,-0.0003,0.007,-0.0093
6693|Nakhl-e Ghanem|6378137|298.257223563|same|/nakhleghanem/
6694|Posiciones Geodesicas Argentinas 1994|6378137|298.257223563|same|/posgar/posgar1994/posgar94/posicionesgeodesicasargentinas1994/posicionesgeodsicasargentinas1994/
6695|Katanga 1955|6378206.4|294.9786982139|shifted|/katanga1955/|Katanga 1955 to WGS 84 (2);1;26.38,-12.01,27.75,-11.13;-85.9999143,-236.8909979,-296.5104163,3.976,0.002,6.203,12.315
6696|Kasai 1953|6378249.145|293.465|missing|/kasai1953/kasai1955/
6697|IGC 1962 Arc of the 6th Parallel South|6378249.145|293.465|missing|/igc1962arcofthe6thparallelsouth/igc19626thparallelsouth/
6698|IGN 1962 Kerguelen|6378388|297|shifted|/kerguelenisland1949/ign1962kerguelen/|IGN 1962 Kerguelen to WGS 84 (1);10;68.69,-49.78,70.62,-48.6;145,-187,103
6699|Le Pouce 1934|6378249.145|293.465|shifted|/lepouce1934/lepoucemauritius94/lepoucemauritiuspn94/|Le Pouce 1934 to WGS 84 (1);2;57.25,-20.57,57.85,-19.94;-770.1,158.4,-498.2
6700|IGN Astro 1960|6378249.145|293.465|missing|/ignastro1960/
6701|Institut Geographique du Congo Belge 1955|6378249.145|293.465|shifted|/bascongo1955/institutgeographiqueducongobelge1955/igcb1955/|IGCB 1955 to WGS 84 (1);5;12.17,-6.04,16.28,-4.28;-79.9,-158,-168.9
6702|Mauritania 1999|6378137|298.257222101|same|/mauritania1999/
6703|Missao Hidrografico Angola y Sao Tome 1951|6378249.145|293.465|missing|/mhast1951/missaohidrograficoangolaysaotome1951/
6704|Mhast (onshore)|6378388|297|missing|/mhastonshore/
6705|Mhast (offshore)|6378388|297|shifted|/mhastoffshore/|Mhast (offshore) to WGS 72BE (1) + WGS 72BE to WGS 84 (1);12;10.53,-6.04,12.37,-5.05;-254.9997887,-29.0009953,-103.0999601,0,0,0.814,-0.38
6706|Egypt Gulf of Suez S-650 TL|6378200|298.3|shifted|/egyptgulfofsuezs650tl/s650tl/|Egypt Gulf of Suez S-650 TL to WGS 84 (2);5;32.34,27.19,34.27,30.01;-146.21,112.63,4.05
6707|Tern Island 1961|6378388|297|shifted|/ternisland1961/|Tern Island 1961 to WGS 84 (1);44;-166.36,23.69,-166.03,23.93;114,-116,-333
6708|Cocos Islands 1965|6378160|298.25|shifted|/cocosislands1965/anna11965/|Cocos Islands 1965 to WGS 84 (1);44;96.76,-12.27,96.99,-11.76;-491,-22,435
6709|Iwo Jima 1945|6378388|297|shifted|/beacone1945/iwojima1945/|Iwo Jima 1945 to WGS 84 (1);44;141.2,24.67,141.42,24.89;145,75,-272
6710|Astro DOS 71|6378388|297|quiet|/astrodos714/astrodos71/dos714/sthelena1971/|Astro DOS 71 to WGS 84 (2);1;-180,-90,180,90;-323.65,551.39,-491.22
6711|Marcus Island 1952|6378388|297|shifted|/astro1952/marcusisland1952/|Marcus Island 1952 to WGS 84 (1);44;153.91,24.22,154.05,24.35;124,-234,-25
6712|Ascension Island 1958|6378388|297|shifted|/ascensionisland1958/|Ascension Island 1958 to WGS 84 (1);44;-14.46,-8.03,-14.24,-7.83;-205,107,53
6713|Ayabelle Lighthouse|6378249.145|293.465|shifted|/ayabellelighthouse/ayabelle/|Ayabelle Lighthouse to WGS 84 (2);17;41.75,10.94,43.48,12.72;-77,-128,142
6714|Bellevue|6378388|297|shifted|/bellevue/bellevueign/|Bellevue to WGS 84 (1);35;168.09,-20.31,169.95,-17.37;-127,-769,472
6715|Camp Area Astro|6378388|297|shifted|/campareaastro/camparea/|Camp Area Astro to WGS 84 (1);999;165.73,-77.94,167.43,-77.17;-104,-129,239
6716|Phoenix Islands 1966|6378388|297|shifted|/canton1966/phoenixislands1966/|Phoenix Islands 1966 to WGS 84 (1);26;-174.6,-4.76,-170.66,-2.68;298,-304,-375
6717|Cape Canaveral|6378206.4|294.9786982139|shifted|/capecanaveral/|Cape Canaveral to WGS 84 (1);6;-82.33,20.86,-72.68,30.83;-2,151,181
6718|Solomon 1968|6378388|297|shifted|/solomon1968/|Solomon 1968 to WGS 84 (2);44;159.55,-9.98,160.88,-9.2;252,-209,-751|Solomon 1968 to WGS 84 (1);44;156.44,-8.86,158.2,-7.52;230,-199,-752
6719|Easter Island 1967|6378388|297|shifted|/easterisland1967/|Easter Island 1967 to WGS 84 (1);44;-109.51,-27.25,-109.16,-27.01;211,147,111
6720|Fiji Geodetic Datum 1986|6378135|298.26|shifted|/fiji1986/fgd1986/fijigeodeticdatum1986/|Fiji 1986 to WGS 84 (1);2;176.81,-20.81,-178.15,-12.42;0,0,4.5,0,0,0.554,0.2263
6721|Fiji 1956|6378388|297|shifted|/fiji1956/|Fiji 1956 to WGS 84 (1);7;176.81,-19.22,-179.77,-16.1;265.025,384.929,-194.046
6722|South Georgia 1968|6378388|297|shifted|/ists0611968/southgeorgia1968/|South Georgia 1968 to WGS 84 (1);44;-38.08,-54.95,-35.74,-53.93;-794,119,-298
6723|Grand Cayman Geodetic Datum 1959|6378206.4|294.9786982139|quiet|/grandcayman1959/gcgd59/grandcaymangeodeticdatum1959/|GCGD59 to WGS 84 (1);1;-180,-90,180,90;67.8,106.1,138.8
6724|Diego Garcia 1969|6378388|297|shifted|/ists0731969/diegogarcia1969/|Diego Garcia 1969 to WGS 84 (1);44;72.3,-7.49,72.55,-7.18;208,-435,-229
6725|Johnston Island 1961|6378388|297|shifted|/johnstonisland1961/johnstonatoll1961/|Johnston Island 1961 to WGS 84 (1);44;-169.59,16.67,-169.47,16.79;189,-79,-202
6726|Sister Islands Geodetic Datum 1961|6378206.4|294.9786982139|quiet|/littlecayman1961/littlecaymangeodeticdatum1961/sigd61/sisterislandsgeodeticdatum1961/|SIGD61 to WGS 84 (2);1;-180,-90,180,90;44.4,109,151.7
6727|Midway 1961|6378388|297|shifted|/midway1961/|Midway 1961 to WGS 84 (2);44;-177.45,28.13,-177.31,28.28;403,-81,277
6728|Pico de las Nieves 1984|6378388|297|shifted|/picodelasnieves/pn84/picodelasnieves1984/|PN84 to WGS 84 (1);44;-18.22,27.58,-16.08,28.9;-307,-92,127
6729|Pitcairn 1967|6378388|297|shifted|/pitcairn1967/|Pitcairn 1967 to WGS 84 (1);44;-130.16,-25.14,-130.01,-25;185,165,42
6730|Santo 1965|6378388|297|shifted|/santodos1965/santodos/santo1965/|Santo 1965 to WGS 84 (1);44;166.47,-17.32,168.71,-14.57;170,42,84
6732|Marshall Islands 1960|6378270|297|shifted|/wakeeniwetok1960/marshallislands1960/|Marshall Islands 1960 to WGS 84 (1);6;162.27,8.66,167.82,19.38;102,52,-38
6733|Wake Island 1952|6378388|297|shifted|/wakeisland1952/|Wake Island 1952 to WGS 84 (1);44;166.55,19.22,166.72,19.38;276,-57,149
6734|Tristan 1968|6378388|297|shifted|/tristan1968/|Tristan 1968 to WGS 84 (1);44;-12.76,-40.42,-9.8,-37;-632,438,-609
6735|Kusaie 1951|6378388|297|shifted|/kusaie1951/|Kusaie 1951 to WGS 84 (1);44;162.85,5.21,163.1,5.43;647,1777,-1124
6736|Deception Island|6378249.145|293.465|shifted|/deceptionisland/|Deception Island to WGS 84 (1);35;-60.89,-63.08,-60.35,-62.82;260,12,-147
6737|Korean Geodetic Datum 2002|6378137|298.257222101|same|/korea2000/koreageodeticdatum2002/kgd2002/koreangeodeticdatum2002/geocentricdatumofkorea/
6738|Hong Kong 1963|6378293.645209|294.2606763693|missing|/hongkong1963/hk63/
6739|Hong Kong 1963(67)|6378388|297|quiet|/hongkong196367/hk6367/|Hong Kong 1963(67) to WGS 84 (1);1;-180,-90,180,90;-156,-271,-189
6740|Parametry Zemli 1990|6378136|298.257839303|shifted|/parametropzemp1990/pz90/parametryzemli1990/|PZ-90 to WGS 84 (2);0.5;18.92,39.87,-168.97,85.19;-1.08,-0.27,-0.9,0,0,0.16,-0.12|PZ-90 to WGS 84 (1);1.5;-180,-90,180,90;0,0,1.5,0,0,0.076,0
6741|Faroe Datum 1954|6378388|297|shifted|/faroedatum1954/fd54/|FD54 to ED50 (1) + ED50 to WGS 84 (18);1;-7.49,61.33,-6.33,62.41;-242.8303121,-263.2100873,-36.7098963,0,0,-0.156,1.2
6742|Geodetic Datum of Malaysia 2000|6378137|298.257222101|same|/gdm2000/geodeticdatumofmalaysia2000/
6743|Karbala 1979|6378249.145|293.465|quiet|/karbala1979polservice/karbala1979/|Karbala 1979 to WGS 84 (2);1;-180,-90,180,90;70.995,-335.916,262.898
6744|Nahrwan 1934|6378249.145|293.465|shifted|/nahrwan1934/|Nahrwan 1934 to WGS 84 (6);30;38.79,29.06,48.61,37.39;-242.2,-144.9,370.3
6745|Rauenberg Datum/83|6377397.155|299.1528128|shifted|/rauenberg1983/rd83/rauenbergdatum83/|RD/83 to ETRS89 (1);2;11.89,50.2,15.04,51.66;612.4,77,440.2,-0.054,0.057,-2.797,2.55
6746|Potsdam Datum/83|6377397.155|299.1528128|shifted|/potsdam1983/pd83/potsdamdatum83/|PD/83 to ETRS89 (1);2;9.87,50.2,12.66,51.65;599.4,72.4,419.2,-0.062,-0.022,-2.723,6.46
6747|Greenland 1996|6378137|298.257222101|same|/gr96/greenland1996/
6748|Vanua Levu 1915|6378306.3696|293.4663076556|shifted|/vanualevu1915/vanualevu1917/|Vanua Levu 1915 to WGS 84 (1);50;178.42,-17.07,-179.77,-16.1;51,391,-36
6749|Reseau Geodesique de Nouvelle Caledonie 91-93|6378137|298.257222101|same|/reseaugeodesiquedenouvellecaledonie199193/rgnc/rgnc9193/rgnc9193lonlat/reseaugeodesiquedenouvellecaledonie9193/
6750|ST87 Ouvea|6378137|298.257223563|quiet|/st87ouvea/|ST87 Ouvea to WGS 84 (2);1;-180,-90,180,90;-56.263,16.136,-22.856
6751|Kertau (RSO)|6377295.664|300.8017|shifted|/kertaurso/|Kertau (RSO) to Kertau 1968 (1) + Kertau 1968 to WGS 84 (1);15;99.59,1.13,104.6,6.72;-11,851,5
6752|Viti Levu 1912|6378306.3696|293.4663076556|shifted|/vitilevu1916/vitilevu1912/|Viti Levu 1912 to WGS 84 (2);5;177.19,-18.32,178.75,-17.25;98,390,-22
6753|fk89|6378388|297|missing|/fk89/fd54a/
6754|Libyan Geodetic Datum 2006|6378388|297|quiet|/libyangeodeticdatum2006/lgd2006/|LGD2006 to WGS 84 (1);0.1;-180,-90,180,90;-208.4058,-109.8777,-2.5764
6755|Datum Geodesi Nasional 1995|6378137|298.257223563|same|/dgn95/datumgeodesinasional1995/igd95/indonesiangeodeticdatum1995/
6756|Vietnam 2000|6378137|298.257223563|quiet|/vietnam2000/vn2000/|VN-2000 to WGS 84 (2);1;-180,-90,180,90;-191.9044143,-39.3031828,-111.4503284,0.0092884,-0.0197548,0.0042737,0.2529063
6757|SVY21|6378137|298.257223563|same|/svy21/
6758|Jamaica 2001|6378137|298.257223563|same|/jamaica2001/jad2001/
6759|NAD83 (National Spatial Reference System 2007)|6378137|298.257222101|same|/nad1983nsrs2007/nad83nationalspatialreferencesystem2007/nad83nsrs2007/
6760|World Geodetic System 1966|6378145|298.25|missing|/wgs1966/wgs66/worldgeodeticsystem1966/
6761|Croatian Terrestrial Reference System|6378137|298.257222101|same|/croatianterrestrialreferencesystem/htrs96/
6762|Bermuda 2000|6378137|298.257223563|same|/bda2000/bermuda2000/
6763|Pitcairn 2006|6378137|298.257223563|same|/pitcairn2006/
6764|Ross Sea Region Geodetic Datum 2000|6378137|298.257222101|same|/rosssearegiongeodeticdatum2000/rsrgd2000/
6765|Slovenia Geodetic Datum 1996|6378137|298.257222101|same|/d96/sloveniageodeticdatum1996/slovenia1996/
6801|CH1903 (Bern)|6377397.155|299.1528128|shifted|/ch1903bern/bern1898bern/|CH1903 to WGS 84 (2);1.5;5.95,45.81,10.5,47.81;674.374,15.056,405.346
6802|Bogota 1975 (Bogota)|6378388|297|shifted|/bogota1975bogota/|Bogota 1975 to WGS 84 (2);0.2;-73,4.75,-72.25,5.68;304.5,306.5,-318.1|Bogota 1975 to WGS 84 (5);1;-77.48,8,-74.39,9.4;336.026,348.565,252.978,17.2412894,6.3064928,-1.5620498,-5.771909|Bogota 1975 to WGS 84 (3);1;-73,9.8,-71.06,12.52;-806.413,-263.5,-622.671,-12.4142186,2.9908418,39.0346864,-20.81616|Bogota 1975 to WGS 84 (8);1;-77.68,3,-74.39,5.01;-0.562,244.299,-456.938,-6.866871,8.2526735,9.2967797,3.74656|Bogota 1975 to WGS 84 (4);1;-76.08,9.39,-73,11.59;100.783,187.382,-47,9.22383,-2.4238033,8.3082783,-13.56561|Bogota 1975 to WGS 84 (6);1;-74.4,5,-71.99,9.4;963.273,486.386,190.997,16.485036,1.6688258,-21.692849,-13.89914|Bogota 1975 to WGS 84 (7);1;-77.92,5,-74.39,8.01;-90.29,247.559,-21.989,8.6968853,4.1880336,12.8082668,2.181658|Bogota 1975 to WGS 84 (9);1;-79.1,-1.13,-74,3.01;-305.356,222.004,-30.023,9.6904939,-1.0319682,19.7573942,6.325747|Bogota 1975 to WGS 84 (10);1;-74.4,-4.23,-66.87,7.1;221.899,274.136,-397.554,-2.8084459,0.4485086,2.8101723,-2.199943|Bogota 1975 to WGS 84 (1);10;-79.1,-4.23,-66.87,13.68;307,304,-318
6803|Lisbon 1937 (Lisbon)|6378388|297|shifted|/lisbonlisbon/lisbon1937lisbon/|Lisbon to WGS 84 (4);2;-9.56,36.95,-6.19,42.16;-288.885,-91.744,126.244,-1.691,0.41,-0.211,-4.598
6804|Makassar (Jakarta)|6377397.155|299.1528128|shifted|/makassarjakarta/|Makassar to WGS 84 (1);999;118.71,-6.54,120.78,-1.88;-587.8,519.75,145.76
6805|Militar-Geographische Institut (Ferro)|6377397.155|299.1528128|shifted|/mgiferro/militargeographischeinstitutferro/|MGI to WGS 84 (8);0.5;13.58,46.64,16.17,47.84;601.705,84.263,485.227,4.7354,1.3145,5.393,-2.3887|MGI to WGS 84 (3);1.5;9.53,46.4,17.17,49.02;577.326,90.129,463.919,5.137,1.474,5.297,2.4232|MGI 1901 to WGS 84 (14);1;19.97,41.85,21.8,43.25;628.54052,192.2538,498.43507,-13.79189,-0.81467,41.21533,-17.40368|MGI 1901 to WGS 84 (16);1;13.38,45.42,16.61,46.88;476.08,125.947,417.81,4.610862,2.388137,-11.942335,9.896638|MGI 1901 to WGS 84 (13);1;15.74,42.56,19.62,45.27;489.88,183.912,533.711,5.76545,4.69994,-12.58211,1.00646|MGI 1901 to WGS 84 (15);1;18.81,42.23,23.01,46.19;577.84843,165.45019,390.43652,4.93131,-0.96052,-13.05072,7.86546|MGI 1901 to WGS 84 (4);1;13.43,42.34,19.43,46.54;551.7,162.9,467.9,6.04,1.96,-11.38,-4.82|MGI 1901 to WGS 84 (10);2;20.45,40.85,23.04,42.36;521.748,229.489,590.921,4.029,4.488,-15.521,-9.78|MGI 1901 to WGS 84 (1);5;13.38,40.85,23.04,46.88;682,-203,480
6806|Monte Mario (Rome)|6378388|297|shifted|/montemariorome/rome1940rome/|Monte Mario to WGS 84 (2);4;8.08,38.82,9.89,41.31;-168.6,-34,38.6,-0.374,-0.679,-1.379,-9.48|Monte Mario to WGS 84 (3);4;12.36,36.59,15.71,38.35;-50.2,-50.4,84.8,-0.69,-2.012,0.459,-28.08|Monte Mario to WGS 84 (4);4;6.62,37.86,18.58,47.1;-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68|Monte Mario to WGS 84 (8);10;17.95,39.77,18.99,41.03;-231.61,-68.21,13.93|Monte Mario to WGS 84 (7);10;15.95,40.72,18.63,42.28;-227.1,-68.1,14.4|Monte Mario to WGS 84 (10);10;13,35.22,15.16,37.48;-229.08,-65.73,20.21|Monte Mario to WGS 84 (9);10;16.55,37.67,18.93,40.47;-225.06,-67.37,14.61|Monte Mario to WGS 84 (11);10;10.68,35.28,13.01,38.45;-230.47,-56.08,22.43
6807|Nouvelle Triangulation Francaise (Paris)|6378249.2|293.4660212936|shifted|/ntfparis/nouvelletriangulationfrancaiseparis/|NTF to WGS 84 (1);2;-4.87,41.31,9.63,51.14;-168,-60,320
6809|Reseau National Belge 1950 (Brussels)|6378388|297|missing|/bd50brussels/reseaunationalbelge1950brussels/
6810|Tananarive 1925 (Paris)|6378388|297|shifted|/tananariveparis/tananarive1925paris/|Tananarive to WGS 84 (2);3;42.53,-26.59,51.03,-11.69;-198.383,-240.517,-107.909
6811|Voirol 1875 (Paris)|6378249.2|293.4660212936|shifted|/voirol1875paris/|Voirol 1875 to WGS 84 (1);999;-2.95,31.99,9.09,37.14;-73,-247,227
6813|Batavia (Jakarta)|6377397.155|299.1528128|shifted|/bataviajakarta/|Batavia to WGS 84 (3);5;112.8,-8.46,117.01,-6.8;-377.7,675.1,-52.2|Batavia to WGS 84 (1);6;95.16,-8.91,115.77,5.97;-377,681,-50
6814|Stockholm 1938 (Stockholm)|6377397.155|299.1528128|missing|/rt38stockholm/stockholm1938stockholm/
6815|Greek (Athens)|6377397.155|299.1528128|shifted|/greekathens/|Greek to GGRS87 (1) + GGRS87 to WGS 84 (1);74;19.57,34.88,28.3,41.75;349.0425381,318.4358213,638.7793706,-2.377402,5.3560769,0.28,0
6816|Carthage (Paris)|6378249.2|293.4660212936|shifted|/carthageparis/|Carthage to WGS 84 (1);14;7.49,30.23,13.67,38.41;-263,6,431
6817|NGO 1948 (Oslo)|6377492.018|299.1528128|shifted|/ngo1948oslo/|NGO 1948 to WGS 84 (1);3;4.39,57.9,31.32,71.24;278.3,93,474.5,7.889,0.05,-6.61,6.21
6818|System of the Unified Trigonometrical Cadastral Network (Ferro)|6377397.155|299.1528128|shifted|/jednotntrigonometrickstekatastrlnferro/sjtskferro/systemoftheunifiedtrigonometricalcadastralnetworkferro/systmjednotnejtrigonometrickejsietekatastrlnejferro/systmjednotntrigonometrickstkatastrlnferro/|S-JTSK to WGS 84 (4);1;16.84,47.73,22.56,49.61;485,169.5,483.8,7.786,4.398,4.103,0|S-JTSK to WGS 84 (5);1;12.09,48.58,18.86,51.06;572.213,85.334,461.94,4.9732,1.529,5.2484,3.5378|S-JTSK to WGS 84 (3);6;12.09,47.73,22.56,51.06;589,76,480
6820|Gunung Segara (Jakarta)|6377397.155|299.1528128|shifted|/gunungsegarajakarta/segarajakarta/|Segara to WGS 84 (4);1;116.72,-1.24,117.99,0;-404.78,685.68,45.47|Segara to WGS 84 (2);5;114.55,-4.24,117.99,0;-387.06,636.53,46.29|Segara to WGS 84 (3);10;116.96,-0.06,119.06,4.29;-403.4,681.12,46.56|Segara to WGS 84 (1);999;114.55,-4.24,119.06,4.29;-403,684,41
6821|Voirol 1879 (Paris)|6378249.2|293.4660212936|missing|/voirol1879paris/
6896|International Terrestrial Reference Frame 2005|6378137|298.257222101|same|/itrf2005/internationalterrestrialreferenceframe2005/
6901|Ancienne Triangulation Francaise (Paris)|6376523|308.64|missing|/atfparis/anciennetriangulationfrancaiseparis/atf/
6903|Madrid 1870 (Madrid)|6378298.3|294.73|missing|/madrid1870/madrid/madrid1870madrid/
6904|Lisbon 1890 (Lisbon)|6377397.155|299.1528128|quiet|/lisbon1890lisbon/|Lisbon 1890 to WGS 84 (2);1;-180,-90,180,90;631.392,-66.551,481.442,1.09,-4.445,-4.487,-4.43
6023|D_International_1967|6378160|298.25|missing|/international1967/
106000|Curacao_1951|6378388|297|shifted|/curacao1951/|WGS_1984_to_Curacao_1951;5;-69.55,11.66,-68.54,15.35;17.364,309.441,-464.91,-19.801873,59.20496,-2.284568,16.1821067
106002|D_Fischer_1960|6378166|298.3|missing|/fischer1960/
106003|D_Fischer_1968|6378150|298.3|missing|/fischer1968/
106004|D_Fischer_Modified|6378155|298.3|missing|/fischermodified/
106005|D_Hough_1960|6378270|297|missing|/hough1960/
106006|D_Everest_Modified_1969|6377295.664|300.8017|missing|/everestmodified1969/
106007|D_Walbeck|6376896|302.78|missing|/walbeck/
106008|D_Sphere_ARC_INFO|6370997|0|sphere|/spherearcinfo/
106012|California_SRS_Epoch_2017.50_(NAD83)|6378137|298.257222101|same|/californiasrsepoch201750nad83/californiasrsepoch201750nad833d/
106021|Japanese_Geodetic_Datum_2024|6378137|298.257222101|same|/jgd2024/japanesegeodeticdatum2024/
106022|PAL-GRF2023|6378137|298.257222101|same|/palgrf2023/
106023|BTRS|6378249.145|293.4663077|missing|/btrs/
106024|BNGRS02|6378137|298.257222101|same|/bngrs02/
106028|Geocentric_Datum_of_Mauritius_2008|6378137|298.257222101|same|/gdm2008/geocentricdatumofmauritius2008/
106047|D_Sphere_GRS_1980_Mean_Radius|6371008.7714|0|sphere|/spheregrs1980meanradius/
106048|Hellenic_Terrestrial_Reference_System_2007|6378137|298.257222101|shifted|/htrs07/hellenicterrestrialreferencesystem2007/|HTRS07_To_GGRS87_7parm + GGRS87 to WGS 84 (1);4;19.57,34.88,28.3,41.75;3.567,1.329,3.026,0.17,0.06,0.151,-0.294
106050|D_Xrail84|6378137|298.257223563|shifted|/xrail84/|WGS_1984_To_Xrail84_1;0.5;-0.7,51.2,0.6,51.8;-19.019,-115.122,97.287,-3.577824,3.484437,2.767646,-18.6084754
106101|D_Estonia_1937|6377397.155|299.1528128|shifted|/estonia1937/|Estonia_1937_To_WGS_1984_NGA;4.7;20.37,57.52,28.2,60;374,150,588
106102|D_Hermannskogel|6377397.155|299.1528128|shifted|/hermannskogel/|Hermannskogel_To_WGS_1984;999;13.38,40.85,23.04,46.88;682,-203,480
106103|D_Sierra_Leone_1960|6378249.145|293.465|missing|/sierraleone1960/
106202|D_Everest_Bangladesh|6377276.345|300.8017|missing|/everestbangladesh/
106203|D_Everest_India_Nepal|6377301.243|300.8017255|missing|/everestindianepal/
106206|D_Oman|6378249.145|293.465|missing|/oman/
106207|D_South_Asia_Singapore|6378155|298.3|shifted|/southasiasingapore/|South_Asia_Singapore_To_WGS_1984;999;103.59,1.13,104.07,1.47;7,-10,-26
106218|D_DOS_1968|6378388|297|shifted|/dos1968/|DOS_1968_To_WGS_1984;44;156.44,-8.86,158.2,-7.52;230,-199,-752
106221|D_GUX_1|6378388|297|shifted|/gux1/|GUX_1_To_WGS_1984;44;159.55,-9.98,160.88,-9.2;252,-209,-751
106240|D_Fort_Thomas_1955|6378249.145|293.465|shifted|/fortthomas1955/|Fort_Thomas_1955_To_WGS_1984;44;-63.63,16.34,-62.2,17.67;-7,215,225
106241|D_Graciosa_Base_SW_1948|6378388|297|quiet|/graciosabasesw1948/|Graciosa_1948_To_WGS_1984_1_3par;0.3;-180,-90,180,90;-105.679,166.1,-37.322
106243|D_LC5_1961|6378206.4|294.9786982139|missing|/lc51961/
106245|D_Observatorio_Meteorologico_1939|6378388|297|quiet|/observatoriometeorologico1939/observmeteorological1939/|Observatorio_Meteorologico_1939_To_WGS_1984_1_7par;0.06;-180,-90,180,90;-487.978,-226.275,102.787,-0.743,1.677,2.087,1.485
106249|D_Sao_Braz|6378388|297|quiet|/saobraz/|Sao_Braz_To_WGS_1984_1_7par;0.035;-180,-90,180,90;-269.089,186.247,155.667,2.005,3.606,-0.366,0.097
106257|D_S42_Hungary|6378245|298.3|missing|/s42hungary/
106260|D_Alaskan_Islands|6378206.4|294.9786982139|missing|/alaskanislands/
106262|D_Datum_Lisboa_Bessel|6377397.155|299.1528128|shifted|/datumlisboabessel/|Datum_Lisboa_Bessel_To_WGS_1984_2;1;-9.56,36.95,-6.19,42.16;631.392,-66.551,481.442,1.09,-4.445,-4.487,-4.43
106263|D_Datum_Lisboa_Hayford|6378388|297|shifted|/datumlisboahayford/|Datum_Lisboa_Hayford_To_WGS_1984_2009_7par;1.5;-9.56,36.95,-6.19,42.16;-283.088,-70.693,117.445,-1.157,0.059,-0.652,-4.058
106266|D_Pohnpei|6378206.4|294.9786982139|shifted|/pohnpei/|Pohnpei_To_WGS_1984;999;135.27,-1.19,165.68,13.43;-89.121,-348.182,260.871
106269|D_Bab_South|6378206.4|294.9786982139|shifted|/babsouth/|Bab_South_To_WGS_1984;999;129.48,1.64,136.98,11.45;-185.583,-230.096,281.361
106270|D_Majuro|6378206.4|294.9786982139|shifted|/majuro/|Majuro_To_WGS_1984;999;157.47,1.77,175.52,17.88;25.1,-275.6,222.6
106272|PANAMA08_2011|6378137|298.257222101|same|/panama082011/
106274|D_Observatorio_Meteorologico_1965|6378388|297|shifted|/observatoriometeorologico1965/|WGS_1984_To_Observatorio_Meteorologico_1965_2;999;113.52,22.06,113.68,22.23;-144.7928193,-330.2024972,-169.7134876,33.326,-76.831,-32.4,7.926
106275|D_Roma_1940|6378388|297|missing|/roma1940/
106276|D_Sphere_EMEP|6370000|0|sphere|/sphereemep/
106277|D_Jordan|6378388|297|shifted|/jordan/|Jordan_To_WGS_1984;999;34.88,29.18,39.31,33.38;-86,-98,-119
106278|D_D48|6377397.155|299.1528128|shifted|/d48/|D48_To_WGS_1984;3;13.38,45.42,16.61,46.88;426.62,142.62,460.09,4.98,4.49,-12.42,-17.1
106284|D_Old_Hawaiian_Intl_1924|6378388|297|shifted|/oldhawaiianintl1924/|Old_Hawaiian_Intl_1924_To_WGS_1984_Oahu;14;-158.33,21.2,-157.61,21.75;198,-226,-347|Old_Hawaiian_Intl_1924_To_WGS_1984_Kauai;35;-159.85,21.81,-159.23,22.29;185,-233,-337|Old_Hawaiian_Intl_1924_To_WGS_1984_Mean;38;-160.3,18.87,-154.74,22.29;201,-228,-346
106700|D_NAD_1983_HARN_Adj_MN_Anoka|6378418.941|298.2572221009|missing|/nad1983harnadjmnanoka/
106701|D_NAD_1983_HARN_Adj_MN_Becker|6378586.581|298.2572221009|missing|/nad1983harnadjmnbecker/
106702|D_NAD_1983_HARN_Adj_MN_Beltrami_North|6378505.809|298.2572221009|missing|/nad1983harnadjmnbeltraminorth/
106703|D_NAD_1983_HARN_Adj_MN_Beltrami_South|6378544.823|298.2572221009|missing|/nad1983harnadjmnbeltramisouth/
106704|D_NAD_1983_HARN_Adj_MN_Benton|6378490.569|298.2572221009|missing|/nad1983harnadjmnbenton/
106705|D_NAD_1983_HARN_Adj_MN_Big_Stone|6378470.757|298.2572221009|missing|/nad1983harnadjmnbigstone/
106706|D_NAD_1983_HARN_Adj_MN_Blue_Earth|6378403.701|298.2572221009|missing|/nad1983harnadjmnblueearth/
106707|D_NAD_1983_HARN_Adj_MN_Brown|6378434.181|298.2572221009|missing|/nad1983harnadjmnbrown/
106708|D_NAD_1983_HARN_Adj_MN_Carlton|6378454.907|298.2572221009|missing|/nad1983harnadjmncarlton/
106709|D_NAD_1983_HARN_Adj_MN_Carver|6378400.653|298.2572221009|missing|/nad1983harnadjmncarver/
106710|D_NAD_1983_HARN_Adj_MN_Cass_North|6378567.378|298.2572221009|missing|/nad1983harnadjmncassnorth/
106711|D_NAD_1983_HARN_Adj_MN_Cass_South|6378546.957|298.2572221009|missing|/nad1983harnadjmncasssouth/
106712|D_NAD_1983_HARN_Adj_MN_Chippewa|6378476.853|298.2572221009|missing|/nad1983harnadjmnchippewa/
106713|D_NAD_1983_HARN_Adj_MN_Chisago|6378411.321|298.2572221009|missing|/nad1983harnadjmnchisago/
106714|D_NAD_1983_HARN_Adj_MN_Cook_North|6378647.541|298.2572221009|missing|/nad1983harnadjmncooknorth/
106715|D_NAD_1983_HARN_Adj_MN_Cook_South|6378647.541|298.2572221009|missing|/nad1983harnadjmncooksouth/
106716|D_NAD_1983_HARN_Adj_MN_Cottonwood|6378514.953|298.2572221009|missing|/nad1983harnadjmncottonwood/
106717|D_NAD_1983_HARN_Adj_MN_Crow_Wing|6378546.957|298.2572221009|missing|/nad1983harnadjmncrowwing/
106718|D_NAD_1983_HARN_Adj_MN_Dakota|6378421.989|298.2572221009|missing|/nad1983harnadjmndakota/
106719|D_NAD_1983_HARN_Adj_MN_Dodge|6378481.425|298.2572221009|missing|/nad1983harnadjmndodge/
106720|D_NAD_1983_HARN_Adj_MN_Douglas|6378518.001|298.2572221009|missing|/nad1983harnadjmndouglas/
106721|D_NAD_1983_HARN_Adj_MN_Faribault|6378521.049|298.2572221009|missing|/nad1983harnadjmnfaribault/
106722|D_NAD_1983_HARN_Adj_MN_Fillmore|6378464.661|298.2572221009|missing|/nad1983harnadjmnfillmore/
106723|D_NAD_1983_HARN_Adj_MN_Freeborn|6378521.049|298.2572221009|missing|/nad1983harnadjmnfreeborn/
106724|D_NAD_1983_HARN_Adj_MN_Goodhue|6378434.181|298.2572221009|missing|/nad1983harnadjmngoodhue/
106725|D_NAD_1983_HARN_Adj_MN_Grant|6378518.001|298.2572221009|missing|/nad1983harnadjmngrant/
106726|D_NAD_1983_HARN_Adj_MN_Hennepin|6378418.941|298.2572221009|missing|/nad1983harnadjmnhennepin/
106727|D_NAD_1983_HARN_Adj_MN_Houston|6378436.619|298.2572221009|missing|/nad1983harnadjmnhouston/
106728|D_NAD_1983_HARN_Adj_MN_Isanti|6378411.321|298.2572221009|missing|/nad1983harnadjmnisanti/
106729|D_NAD_1983_HARN_Adj_MN_Itasca_North|6378574.389|298.2572221009|missing|/nad1983harnadjmnitascanorth/
106730|D_NAD_1983_HARN_Adj_MN_Itasca_South|6378574.389|298.2572221009|missing|/nad1983harnadjmnitascasouth/
106731|D_NAD_1983_HARN_Adj_MN_Jackson|6378521.049|298.2572221009|missing|/nad1983harnadjmnjackson/
106732|D_NAD_1983_HARN_Adj_MN_Kanabec|6378472.281|298.2572221009|missing|/nad1983harnadjmnkanabec/
106733|D_NAD_1983_HARN_Adj_MN_Kandiyohi|6378498.189|298.2572221009|missing|/nad1983harnadjmnkandiyohi/
106734|D_NAD_1983_HARN_Adj_MN_Kittson|6378449.421|298.2572221009|missing|/nad1983harnadjmnkittson/
106735|D_NAD_1983_HARN_Adj_MN_Koochiching|6378525.621|298.2572221009|missing|/nad1983harnadjmnkoochiching/
106736|D_NAD_1983_HARN_Adj_MN_Lac_Qui_Parle|6378476.853|298.2572221009|missing|/nad1983harnadjmnlacquiparle/
106737|D_NAD_1983_HARN_Adj_MN_Lake_of_the_Woods_North|6378466.185|298.2572221009|missing|/nad1983harnadjmnlakeofthewoodsnorth/
106738|D_NAD_1983_HARN_Adj_MN_Lake_of_the_Woods_South|6378496.665|298.2572221009|missing|/nad1983harnadjmnlakeofthewoodssouth/
106739|D_NAD_1983_HARN_Adj_MN_Le_Sueur|6378434.181|298.2572221009|missing|/nad1983harnadjmnlesueur/
106740|D_NAD_1983_HARN_Adj_MN_Lincoln|6378643.579|298.2572221009|missing|/nad1983harnadjmnlincoln/
106741|D_NAD_1983_HARN_Adj_MN_Lyon|6378559.758|298.2572221009|missing|/nad1983harnadjmnlyon/
106742|D_NAD_1983_HARN_Adj_MN_McLeod|6378414.369|298.2572221009|missing|/nad1983harnadjmnmcleod/
106743|D_NAD_1983_HARN_Adj_MN_Mahnomen|6378586.581|298.2572221009|missing|/nad1983harnadjmnmahnomen/
106744|D_NAD_1983_HARN_Adj_MN_Marshall|6378441.801|298.2572221009|missing|/nad1983harnadjmnmarshall/
106745|D_NAD_1983_HARN_Adj_MN_Martin|6378521.049|298.2572221009|missing|/nad1983harnadjmnmartin/
106746|D_NAD_1983_HARN_Adj_MN_Meeker|6378498.189|298.2572221009|missing|/nad1983harnadjmnmeeker/
106747|D_NAD_1983_HARN_Adj_MN_Morrison|6378502.761|298.2572221009|missing|/nad1983harnadjmnmorrison/
106748|D_NAD_1983_HARN_Adj_MN_Mower|6378521.049|298.2572221009|missing|/nad1983harnadjmnmower/
106749|D_NAD_1983_HARN_Adj_MN_Murray|6378617.061|298.2572221009|missing|/nad1983harnadjmnmurray/
106750|D_NAD_1983_HARN_Adj_MN_Nicollet|6378403.701|298.2572221009|missing|/nad1983harnadjmnnicollet/
106751|D_NAD_1983_HARN_Adj_MN_Nobles|6378624.681|298.2572221009|missing|/nad1983harnadjmnnobles/
106752|D_NAD_1983_HARN_Adj_MN_Norman|6378468.623|298.2572221009|missing|/nad1983harnadjmnnorman/
106753|D_NAD_1983_HARN_Adj_MN_Olmsted|6378481.425|298.2572221009|missing|/nad1983harnadjmnolmsted/
106754|D_NAD_1983_HARN_Adj_MN_Ottertail|6378525.621|298.2572221009|missing|/nad1983harnadjmnottertail/
106755|D_NAD_1983_HARN_Adj_MN_Pennington|6378445.763|298.2572221009|missing|/nad1983harnadjmnpennington/
106756|D_NAD_1983_HARN_Adj_MN_Pine|6378472.281|298.2572221009|missing|/nad1983harnadjmnpine/
106757|D_NAD_1983_HARN_Adj_MN_Pipestone|6378670.401|298.2572221009|missing|/nad1983harnadjmnpipestone/
106758|D_NAD_1983_HARN_Adj_MN_Polk|6378445.763|298.2572221009|missing|/nad1983harnadjmnpolk/
106759|D_NAD_1983_HARN_Adj_MN_Pope|6378502.761|298.2572221009|missing|/nad1983harnadjmnpope/
106760|D_NAD_1983_HARN_Adj_MN_Ramsey|6378418.941|298.2572221009|missing|/nad1983harnadjmnramsey/
106761|D_NAD_1983_HARN_Adj_MN_Red_Lake|6378445.763|298.2572221009|missing|/nad1983harnadjmnredlake/
106762|D_NAD_1983_HARN_Adj_MN_Redwood|6378438.753|298.2572221009|missing|/nad1983harnadjmnredwood/
106763|D_NAD_1983_HARN_Adj_MN_Renville|6378414.369|298.2572221009|missing|/nad1983harnadjmnrenville/
106764|D_NAD_1983_HARN_Adj_MN_Rice|6378434.181|298.2572221009|missing|/nad1983harnadjmnrice/
106765|D_NAD_1983_HARN_Adj_MN_Rock|6378624.681|298.2572221009|missing|/nad1983harnadjmnrock/
106766|D_NAD_1983_HARN_Adj_MN_Roseau|6378449.421|298.2572221009|missing|/nad1983harnadjmnroseau/
106767|D_NAD_1983_HARN_Adj_MN_St_Louis_North|6378543.909|298.2572221009|missing|/nad1983harnadjmnstlouisnorth/
106768|D_NAD_1983_HARN_Adj_MN_St_Louis_Central|6378605.783|298.2572221009|missing|/nad1983harnadjmnstlouiscentral/
106769|D_NAD_1983_HARN_Adj_MN_St_Louis_South|6378540.861|298.2572221009|missing|/nad1983harnadjmnstlouissouth/
106770|D_NAD_1983_HARN_Adj_MN_Scott|6378421.989|298.2572221009|missing|/nad1983harnadjmnscott/
106771|D_NAD_1983_HARN_Adj_MN_Sherburne|6378443.325|298.2572221009|missing|/nad1983harnadjmnsherburne/
106772|D_NAD_1983_HARN_Adj_MN_Sibley|6378414.369|298.2572221009|missing|/nad1983harnadjmnsibley/
106773|D_NAD_1983_HARN_Adj_MN_Stearns|6378502.761|298.2572221009|missing|/nad1983harnadjmnstearns/
106774|D_NAD_1983_HARN_Adj_MN_Steele|6378481.425|298.2572221009|missing|/nad1983harnadjmnsteele/
106775|D_NAD_1983_HARN_Adj_MN_Stevens|6378502.761|298.2572221009|missing|/nad1983harnadjmnstevens/
106776|D_NAD_1983_HARN_Adj_MN_Swift|6378470.757|298.2572221009|missing|/nad1983harnadjmnswift/
106777|D_NAD_1983_HARN_Adj_MN_Todd|6378548.481|298.2572221009|missing|/nad1983harnadjmntodd/
106778|D_NAD_1983_HARN_Adj_MN_Traverse|6378463.746|298.2572221009|missing|/nad1983harnadjmntraverse/
106779|D_NAD_1983_HARN_Adj_MN_Wabasha|6378426.561|298.2572221009|missing|/nad1983harnadjmnwabasha/
106780|D_NAD_1983_HARN_Adj_MN_Wadena|6378546.957|298.2572221009|missing|/nad1983harnadjmnwadena/
106781|D_NAD_1983_HARN_Adj_MN_Waseca|6378481.425|298.2572221009|missing|/nad1983harnadjmnwaseca/
106782|D_NAD_1983_HARN_Adj_MN_Watonwan|6378514.953|298.2572221009|missing|/nad1983harnadjmnwatonwan/
106783|D_NAD_1983_HARN_Adj_MN_Winona|6378453.688|298.2572221009|missing|/nad1983harnadjmnwinona/
106784|D_NAD_1983_HARN_Adj_MN_Wright|6378443.325|298.2572221009|missing|/nad1983harnadjmnwright/
106785|D_NAD_1983_HARN_Adj_MN_Yellow_Medicine|6378530.193|298.2572221009|missing|/nad1983harnadjmnyellowmedicine/
106786|D_NAD_1983_HARN_Adj_MN_St_Louis|6378523|298.2752724|missing|/nad1983harnadjmnstlouis/
106806|D_NAD_1983_HARN_Adj_WI_CP|6378412.542|298.2701071153|missing|/nad1983harnadjwicp/nad1983harnadjwichippewa/
1143|Israeli Geodetic Datum 2005|6378137|298.257222101|same|//
1145|Israeli Geodetic Datum 2005(2012)|6378137|298.257222101|same|//
1254|SIRGAS-Chile|6378137|298.257222101|same|//
6001|Not specified (based on Airy 1830 ellipsoid)|6377563.396|299.3249646|missing|/airy1830/
6002|Not specified (based on Airy Modified 1849 ellipsoid)|6377340.189|299.3249646|missing|/airymodified/
6003|Not specified (based on Australian National Spheroid)|6378160|298.25|missing|/australian/
6004|Not specified (based on Bessel 1841 ellipsoid)|6377397.155|299.1528128|missing|/bessel1841/
6005|Not specified (based on Bessel Modified ellipsoid)|6377492.018|299.1528128|missing|/besselmodified/
6006|Not specified (based on Bessel Namibia ellipsoid)|6377483.86528|299.1528128|missing|/besselnamibia/
6007|Not specified (based on Clarke 1858 ellipsoid)|6378293.645209|294.2606763693|missing|/clarke1858/
6008|Not specified (based on Clarke 1866 ellipsoid)|6378206.4|294.9786982139|missing|/clarke1866/
6009|Not specified (based on Clarke 1866 Michigan ellipsoid)|6378450.047549|294.9786971647|missing|/clarke1866michigan/
6010|Not specified (based on Clarke 1880 (Benoit) ellipsoid)|6378300.789|293.466315539|missing|/clarke1880benoit/
6011|Not specified (based on Clarke 1880 (IGN) ellipsoid)|6378249.2|293.4660212936|missing|/clarke1880ign/
6012|Not specified (based on Clarke 1880 (RGS) ellipsoid)|6378249.145|293.465|missing|/clarke1880rgs/
6013|Not specified (based on Clarke 1880 (Arc) ellipsoid)|6378249.145|293.4663077|missing|/clarke1880arc/
6014|Not specified (based on Clarke 1880 (SGA 1922) ellipsoid)|6378249.2|293.46598|missing|/clarke1880sga/
6015|Not specified (based on Everest 1830 (1937 Adjustment) ellipsoid)|6377276.345|300.8017|missing|/everestadj1937/
6016|Not specified (based on Everest 1830 (1967 Definition) ellipsoid)|6377298.556|300.8017|missing|/everestdef1967/
6018|Not specified (based on Everest 1830 Modified ellipsoid)|6377304.063|300.8017|missing|/everestmodified/
6019|Not specified (based on GRS 1980 ellipsoid)|6378137|298.257222101|same|/grs1980/
6020|Not specified (based on Helmert 1906 ellipsoid)|6378200|298.3|missing|/helmert1906/
6021|Not specified (based on Indonesian National Spheroid)|6378160|298.247|missing|/indonesian/
6022|Not specified (based on International 1924 ellipsoid)|6378388|297|missing|/international1924/
6024|Not specified (based on Krassowsky 1940 ellipsoid)|6378245|298.3|missing|/krasovsky1940/
6025|Not specified (based on NWL 9D ellipsoid)|6378145|298.25|missing|/nwl9d/
6027|Not specified (based on Plessis 1817 ellipsoid)|6376523|308.64|missing|/plessis1817/
6028|Not specified (based on Struve 1860 ellipsoid)|6378298.3|294.73|missing|/struve1860/
6029|Not specified (based on War Office ellipsoid)|6378300|296|missing|/waroffice/
6030|Not specified (based on WGS 84 ellipsoid)|6378137|298.257223563|same|//
6031|Not specified (based on GEM 10C ellipsoid)|6378137|298.257223563|same|/gem10c/
6032|Not specified (based on OSU86F ellipsoid)|6378136.2|298.257223563|same|/osu86f/
6033|Not specified (based on OSU91A ellipsoid)|6378136.3|298.257223563|same|/osu91a/
6034|Not specified (based on Clarke 1880 ellipsoid)|6378249.144808|293.4663076556|missing|/clarke1880/
6035|Not specified (based on Authalic Sphere)|6371000|0|sphere|/sphere/
6036|Not specified (based on GRS 1967 ellipsoid)|6378160|298.247167427|missing|/grs1967/
6041|Not specified (based on Average Terrestrial System 1977 ellipsoid)|6378135|298.257|missing|//
6042|Not specified (based on Everest (1830 Definition) ellipsoid)|6377299.365595|300.8017255434|missing|/everest1830/
6043|Not specified (based on WGS 72 ellipsoid)|6378135|298.26|missing|//
6044|Not specified (based on Everest 1830 (1962 Definition) ellipsoid)|6377301.243|300.8017255|missing|/everestdef1962/
6045|Not specified (based on Everest 1830 (1975 Definition) ellipsoid)|6377299.151|300.8017255|missing|/everestdef1975/
6047|Not specified (based on GRS 1980 Authalic Sphere)|6371007|0|sphere|/spheregrs1980authalic/unspecifieddatumbaseduponthegrs1980authalicsphere/
6052|Not specified (based on Clarke 1866 Authalic Sphere)|6370997|0|sphere|/sphereclarke1866authalic/unspecifieddatumbasedupontheclarke1866authalicsphere/
6053|Not specified (based on International 1924 Authalic Sphere)|6371228|0|sphere|/sphereinternational1924authalic/unspecifieddatumbasedupontheinternational1924authalicsphere/
6054|Not specified (based on Hughes 1980 ellipsoid)|6378273|298.2794111231|missing|/unspecifieddatumbaseduponthehughes1980ellipsoid/
6055|Popular Visualisation Datum|6378137|0|same|/popularvisualisationcrs/popularvisualisationdatum/
6125|Samboja|6377397.155|299.1528128|missing|/sambojap2exct9/
6172|Posiciones Geodesicas Argentinas|6378137|298.257222101|same|/posicionesgeodesicasargentinas/posicionesgeodsicasargentinas/
6185|Madeira 1936|6378388|297|missing|/madeira1936/
6226|Cote d'Ivoire|6378249.2|293.4660212936|missing|/cotedivoire/
6228|Douala|6378249.2|293.4660212936|missing|/douala/
6233|Gandajika 1970|6378388|297|missing|/gandajika1970/
6234|Garoua|6378249.2|293.4660212936|missing|//
6235|Guyane Francaise|6378388|297|missing|//
6260|Manoca|6378249.145|293.465|missing|/manoca/
6264|Mhast|6378388|297|missing|//
6268|NAD27 Michigan|6378450.047549|294.9786971647|missing|/northamericanmichigan/nad27michigan/
6280|Padang 1884|6377397.155|299.1528128|missing|/padang1884/padang/
6287|Qornoq|6378388|297|missing|/qornoq/
6291|South American Datum 1969|6378160|298.247167427|missing|//
6294|Segora|6377397.155|299.1528128|missing|/segora/
6296|Sudan|6378249.2|293.4660212936|missing|/sudan/
6317|Dealul Piscului 1970|6378245|298.3|missing|/dealulpiscului1970/
6631|K0 1949|6378388|297|missing|/k01949/
6635|ST87 Ouvea|6378388|297|missing|/st87ouvea/
6640|Reseau de Reference des Antilles Francaises 1991|6378137|298.257223563|same|//
6645|Reseau Geodesique Nouvelle Caledonie 1991|6378388|297|missing|/rgnc1991/rgnc91/reseaugeodesiquenouvellecaledonie1991/
6681|Mauritania 1999|6378249.145|293.465|missing|/mauritania1999/
6685|Gandajika|6378388|297|missing|/gandajika/
6731|Viti Levu 1916|6378249.145|293.465|missing|/vitilevu1916/
6808|Padang 1884 (Jakarta)|6377397.155|299.1528128|missing|/padangjakarta/padang1884jakarta/
6819|Nord Sahara 1959 (Paris)|6378249.145|293.465|missing|/nordsahara1959paris/
6902|Nord de Guerre (Paris)|6376523|308.64|missing|/norddeguerre/ndgparis/norddeguerreparis/
106001|D_WGS_1966|6378145|298.25|missing|//
106009|D_Kyrgyz_Republic_2006|6378137|298.257222101|same|//
106010|Georgia_Geodetic_Datum|6378137|298.257222101|same|/ggd3d/
106011|D_Voirol_Unifie_1960|6378249.145|293.465|shifted|/voirolunifie1960/voirolunifie1960degree/voirolunifie1960paris/|Voirol_Unifie_1960_Grad_To_WGS_1984;44;-2.95,31.99,9.09,37.14;-123,-206,219
106020|D_JGD_2011|6378137|298.257222101|same|//
106027|Oman_National_Geodetic_Datum_2017|6378137|298.257222101|same|/ongd173d/
106100|D_GDBD2009|6378137|298.257222101|same|//
106144|D_Islands_Network_2004|6378137|298.257222101|same|//
106201|D_European_1979|6378388|297|shifted|//|ED79 to WGS 84 (1);6;-10.56,34.88,38.01,84.73;-86,-98,-119
106204|D_Hjorsey_1955|6378388|297|shifted|//|Hjorsey 1955 to WGS 84 (2);7;-24.66,63.34,-13.38,66.59;-73,47,-83
106205|D_Hong_Kong_1963_67|6378388|297|quiet|//|Hong Kong 1963(67) to WGS 84 (1);1;-180,-90,180,90;-156,-271,-189
106208|D_Ayabelle|6378249.145|293.465|shifted|//|Ayabelle Lighthouse to WGS 84 (2);17;41.75,10.94,43.48,12.72;-77,-128,142
106209|D_NAD_1983_PACP00|6378137|298.257222101|same|//
106210|D_NAD_1983_MARP00|6378137|298.257222101|same|//
106211|D_Point_58|6378249.145|293.465|shifted|//|Point 58 to WGS 84 (1);44;-4.64,11.83,4,14.23;-106,-129,165
106212|D_Beacon_E_1945|6378388|297|shifted|//|Iwo Jima 1945 to WGS 84 (1);44;141.2,24.67,141.42,24.89;145,75,-272
106213|D_Tern_Island_1961|6378388|297|shifted|//|Tern Island 1961 to WGS 84 (1);44;-166.36,23.69,-166.03,23.93;114,-116,-333
106214|D_Astro_1952|6378388|297|shifted|//|Marcus Island 1952 to WGS 84 (1);44;153.91,24.22,154.05,24.35;124,-234,-25
106215|D_Bellevue_IGN|6378388|297|shifted|//|Bellevue to WGS 84 (1);35;168.09,-20.31,169.95,-17.37;-127,-769,472
106216|D_Canton_1966|6378388|297|shifted|//|Phoenix Islands 1966 to WGS 84 (1);26;-174.6,-4.76,-170.66,-2.68;298,-304,-375
106217|D_Chatham_Island_1971|6378388|297|shifted|//|CI1971 to WGS 84 (1);26;-177.25,-44.64,-175.54,-43.3;175,-38,113
106219|D_Easter_Island_1967|6378388|297|shifted|//|Easter Island 1967 to WGS 84 (1);44;-109.51,-27.25,-109.16,-27.01;211,147,111
106220|D_Guam_1963|6378206.4|294.9786982139|shifted|//|Guam 1963 to WGS 84 (1);6;144.58,13.18,145.01,13.7;-100,-248,259
106222|D_Johnston_Island_1961|6378388|297|shifted|//|Johnston Island 1961 to WGS 84 (1);44;-169.59,16.67,-169.47,16.79;189,-79,-202
106223|D_NAD_1983_CORS96|6378137|298.257222101|same|//
106224|D_Midway_1961|6378388|297|shifted|//|Midway 1961 to WGS 84 (2);44;-177.45,28.13,-177.31,28.28;403,-81,277
106225|D_Cyprus_Geodetic_Reference_System_1993|6378137|298.257223563|same|/cgrs1993/
106226|D_Pitcairn_1967|6378388|297|shifted|//|Pitcairn 1967 to WGS 84 (1);44;-130.16,-25.14,-130.01,-25;185,165,42
106227|D_Santo_DOS_1965|6378388|297|shifted|//|Santo 1965 to WGS 84 (1);44;166.47,-17.32,168.71,-14.57;170,42,84
106228|D_Viti_Levu_1916|6378249.145|293.465|missing|/vitilevu1916/
106229|D_Wake_Eniwetok_1960|6378270|297|shifted|//|Marshall Islands 1960 to WGS 84 (1);6;162.27,8.66,167.82,19.38;102,52,-38
106230|D_Wake_Island_1952|6378388|297|shifted|//|Wake Island 1952 to WGS 84 (1);44;166.55,19.22,166.72,19.38;276,-57,149
106231|D_Anna_1_1965|6378160|298.25|shifted|//|Cocos Islands 1965 to WGS 84 (1);44;96.76,-12.27,96.99,-11.76;-491,-22,435
106232|D_Gan_1970|6378388|297|shifted|//|Gan 1970 to WGS 84 (1);44;72.81,-0.69,73.69,7.08;-133,-321,50
106233|D_ISTS_073_1969|6378388|297|shifted|//|Diego Garcia 1969 to WGS 84 (1);44;72.3,-7.49,72.55,-7.18;208,-435,-229
106234|D_Kerguelen_Island_1949|6378388|297|missing|//
106235|D_Reunion_1947|6378388|297|shifted|/reunion/|Reunion 1947 to WGS 84 (2);44;55.16,-21.42,55.91,-20.81;94,-948,-1262
106236|D_PTRA08|6378137|298.257222101|same|//
106237|D_Ascension_Island_1958|6378388|297|shifted|//|Ascension Island 1958 to WGS 84 (1);44;-14.46,-8.03,-14.24,-7.83;-205,107,53
106238|D_DOS_71_4|6378388|297|quiet|//|Astro DOS 71 to WGS 84 (2);1;-180,-90,180,90;-323.65,551.39,-491.22
106239|D_Cape_Canaveral|6378206.4|294.9786982139|shifted|//|Cape Canaveral to WGS 84 (1);6;-82.33,20.86,-72.68,30.83;-2,151,181
106242|D_ISTS_061_1968|6378388|297|shifted|//|South Georgia 1968 to WGS 84 (1);44;-38.08,-54.95,-35.74,-53.93;-794,119,-298
106244|D_Costa_Rica_2005|6378137|298.257223563|same|//
106246|D_Pico_de_Las_Nieves|6378388|297|shifted|//|PN84 to WGS 84 (1);44;-18.22,27.58,-16.08,28.9;-307,-92,127
106247|D_Porto_Santo_1936|6378388|297|shifted|//|Porto Santo to WGS 84 (1);44;-17.31,32.35,-16.23,33.15;-499,-249,314
106248|D_MACAO_2008|6378388|297|missing|/macao2008/
106250|D_Selvagem_Grande_1938|6378388|297|shifted|//|Selvagem Grande to WGS 84 (1);44;-16.11,29.98,-15.79,30.21;-289,-124,60
106251|D_Tristan_1968|6378388|297|shifted|//|Tristan 1968 to WGS 84 (1);44;-12.76,-40.42,-9.8,-37;-632,438,-609
106252|D_American_Samoa_1962|6378206.4|294.9786982139|shifted|//|American Samoa 1962 to WGS 84 (1);44;-170.88,-14.43,-169.38,-14.11;-115,118,426
106253|D_Camp_Area|6378388|297|shifted|//|Camp Area Astro to WGS 84 (1);999;165.73,-77.94,167.43,-77.17;-104,-129,239
106254|D_Deception_Island|6378249.145|293.465|shifted|//|Deception Island to WGS 84 (1);35;-60.89,-63.08,-60.35,-62.82;260,12,-147
106255|D_Gunung_Segara|6377397.155|299.1528128|shifted|//|Segara to WGS 84 (4);1;116.72,-1.24,117.99,0;-404.78,685.68,45.47|Segara to WGS 84 (2);5;114.55,-4.24,117.99,0;-387.06,636.53,46.29|Segara to WGS 84 (3);10;116.96,-0.06,119.06,4.29;-403.4,681.12,46.56|Segara to WGS 84 (1);999;114.55,-4.24,119.06,4.29;-403,684,41
106256|D_Nepal_Nagarkot|6377276.345|300.8017|quiet|/nepalnagarkot3d/|Nepal 1981 to WGS 84 (1);0.3;-180,-90,180,90;293.17,726.18,245.36
106258|D_ETRF_1989|6378137|298.257222101|same|//
106259|D_Kusaie_1951|6378388|297|shifted|//|Kusaie 1951 to WGS 84 (1);44;162.85,5.21,163.1,5.43;647,1777,-1124
106261|D_Hong_Kong_1980|6378388|297|quiet|//|Hong Kong 1980 to WGS 84 (1);1;-180,-90,180,90;-162.619,-276.959,-161.764,0.067753,-2.243648,-1.158828,-1.094246
106264|D_RGF_1993|6378137|298.257222101|same|//
106265|D_NZGD_2000|6378137|298.257222101|same|//
106267|D_REGVEN|6378137|298.257222101|same|//
106268|D_JGD_2000|6378137|298.257222101|same|//
106271|D_Bermuda_2000|6378137|298.257223563|same|//
106273|D_Chatham_Islands_1979|6378388|297|shifted|//|CI1979 to WGS 84 (1);2;-177.25,-44.64,-175.54,-43.3;174.05,-25.49,112.57,0,0,0.554,0.2263
106279|D_Ocotepeque_1935|6378206.4|294.9786982139|shifted|//|Ocotepeque 1935 to WGS 84 (2);5;-85.97,7.98,-82.53,11.22;16.451772,35.3991089,-9.6262463,2.3514188,-0.0614669,6.394209,5.22|Ocotepeque 1935 to WGS 84 (3);14;-92.29,7.98,-82.53,17.83;205,96,-98
106280|D_Jamaica_2001|6378137|298.257223563|same|//
106281|D_TWD_1967|6378160|298.25|missing|//
106282|D_TWD_1997|6378137|298.257222101|same|//
106283|D_WGS_1984_Major_Auxiliary_Sphere|6378137|0|same|/wgs1984majorauxiliarysphere/
106285|D_NAD_1983_2011|6378137|298.257222101|same|//
106286|D_NAD_1983_MA11|6378137|298.257222101|same|//
106287|D_NAD_1983_PA11|6378137|298.257222101|same|//
106800|D_NAD_1983_HARN_Adj_WI_AL|6378471.92|298.2728837752|missing|/nad1983harnadjwial/nad1983harnadjwiashland/
106801|D_NAD_1983_HARN_Adj_WI_BA|6378472.931|298.2729310521|missing|/nad1983harnadjwiba/nad1983harnadjwibarron/
106802|D_NAD_1983_HARN_Adj_WI_BF|6378411.351|298.2700514213|missing|/nad1983harnadjwibf/nad1983harnadjwibayfield/
106803|D_NAD_1983_HARN_Adj_WI_BR|6378137|298.2572221002|same|/nad1983harnadjwibr/nad1983harnadjwibrown/
106804|D_NAD_1983_HARN_Adj_WI_BU|6378380.991|298.2686317137|missing|/nad1983harnadjwibu/nad1983harnadjwibuffalo/
106805|D_NAD_1983_HARN_Adj_WI_BN|6378414.96|298.2702201869|missing|/nad1983harnadjwibn/nad1983harnadjwiburnett/
106807|D_NAD_1983_HARN_Adj_WI_CK|6378470.401|298.2728127431|missing|/nad1983harnadjwick/nad1983harnadjwiclark/
106808|D_NAD_1983_HARN_Adj_WI_CO|6378376.331|298.2684138008|missing|/nad1983harnadjwico/nad1983harnadjwicolumbia/
106809|D_NAD_1983_HARN_Adj_WI_CR|6378379.031|298.2685400593|missing|/nad1983harnadjwicr/nad1983harnadjwicrawford/
106810|D_NAD_1983_HARN_Adj_WI_DN|6378407.621|298.2698769974|missing|/nad1983harnadjwidn/nad1983harnadjwidane/
106811|D_NAD_1983_HARN_Adj_WI_DR|6378313.92|298.2654953104|missing|/nad1983harnadjwidr/nad1983harnadjwidoor/
106812|D_NAD_1983_HARN_Adj_WI_DG|6378414.93|298.270218784|missing|/nad1983harnadjwidg/nad1983harnadjwidouglas/
106813|D_NAD_1983_HARN_Adj_WI_DU|6378413.021|298.2701295145|missing|/nad1983harnadjwidu/nad1983harnadjwidunn/
106814|D_NAD_1983_HARN_Adj_WI_EC|6378380.381|298.2686031886|missing|/nad1983harnadjwiec/nad1983harnadjwieauclaire/
106815|D_NAD_1983_HARN_Adj_WI_FN|6378530.851|298.2756395323|missing|/nad1983harnadjwifn/nad1983harnadjwiflorence/
106816|D_NAD_1983_HARN_Adj_WI_FR|6378591.521|298.2784766093|missing|/nad1983harnadjwifr/nad1983harnadjwiforest/
106817|D_NAD_1983_HARN_Adj_WI_GT|6378378.881|298.268533045|missing|/nad1983harnadjwigt/nad1983harnadjwigrant/
106818|D_NAD_1983_HARN_Adj_WI_IA|6378408.041|298.2698966376|missing|/nad1983harnadjwiia/nad1983harnadjwiiowa/
106819|D_NAD_1983_HARN_Adj_WI_IR|6378655.071|298.2814483621|missing|/nad1983harnadjwiir/nad1983harnadjwiiron/
106820|D_NAD_1983_HARN_Adj_WI_JA|6378409.151|298.2699485439|missing|/nad1983harnadjwija/nad1983harnadjwijackson/
106821|D_NAD_1983_HARN_Adj_WI_LC|6378379.301|298.2685526852|missing|/nad1983harnadjwilc/nad1983harnadjwilacrosse/
106822|D_NAD_1983_HARN_Adj_WI_LG|6378560.121|298.2770082688|missing|/nad1983harnadjwilg/nad1983harnadjwilanglade/
106823|D_NAD_1983_HARN_Adj_WI_LN|6378531.821|298.2756848919|missing|/nad1983harnadjwiln/nad1983harnadjwilincoln/
106824|D_NAD_1983_HARN_Adj_WI_MA|6378500.6|298.2742249219|missing|/nad1983harnadjwima/nad1983harnadjwimarathon/
106825|D_NAD_1983_HARN_Adj_WI_MN|6378376.041|298.2684002396|missing|/nad1983harnadjwimn/nad1983harnadjwimarinette/
106826|D_NAD_1983_HARN_Adj_WI_ME|6378406.601|298.2698292997|missing|/nad1983harnadjwime/nad1983harnadjwimenominee/
106827|D_NAD_1983_HARN_Adj_WI_MR|6378438.991|298.271343935|missing|/nad1983harnadjwimr/nad1983harnadjwimonroe/
106828|D_NAD_1983_HARN_Adj_WI_OC|6378345.42|298.2669683271|missing|/nad1983harnadjwioc/nad1983harnadjwioconto/
106829|D_NAD_1983_HARN_Adj_WI_ON|6378593.86|298.2785859867|missing|/nad1983harnadjwion/nad1983harnadjwioneida/
106830|D_NAD_1983_HARN_Adj_WI_PK|6378413.671|298.2701599101|missing|/nad1983harnadjwipk/nad1983harnadjwipolk/
106831|D_NAD_1983_HARN_Adj_WI_PT|6378344.377|298.2669195389|missing|/nad1983harnadjwipt/nad1983harnadjwiportage/
106832|D_NAD_1983_HARN_Adj_WI_PR|6378563.891|298.2771845632|missing|/nad1983harnadjwipr/nad1983harnadjwiprice/
106833|D_NAD_1983_HARN_Adj_WI_RC|6378408.091|298.2698989757|missing|/nad1983harnadjwirc/nad1983harnadjwirichland/
106834|D_NAD_1983_HARN_Adj_WI_RK|6378377.671|298.2684764624|missing|/nad1983harnadjwirk/nad1983harnadjwirock/
106835|D_NAD_1983_HARN_Adj_WI_RS|6378472.751|298.2729226348|missing|/nad1983harnadjwirs/nad1983harnadjwirusk/
106836|D_NAD_1983_HARN_Adj_WI_SC|6378412.511|298.2701056657|missing|/nad1983harnadjwisc/nad1983harnadjwistcroix/
106837|D_NAD_1983_HARN_Adj_WI_SK|6378407.281|298.2698610981|missing|/nad1983harnadjwisk/nad1983harnadjwisauk/
106838|D_NAD_1983_HARN_Adj_WI_SW|6378534.451|298.2758078771|missing|/nad1983harnadjwisw/nad1983harnadjwisawyer/
106839|D_NAD_1983_HARN_Adj_WI_SH|6378406.051|298.2698035803|missing|/nad1983harnadjwish/nad1983harnadjwishawano/
106840|D_NAD_1983_HARN_Adj_WI_TA|6378532.921|298.2757363306|missing|/nad1983harnadjwita/nad1983harnadjwitaylor/
106841|D_NAD_1983_HARN_Adj_WI_TR|6378380.091|298.2685896275|missing|/nad1983harnadjwitr/nad1983harnadjwitrempealeau/
106842|D_NAD_1983_HARN_Adj_WI_VR|6378408.941|298.2699387238|missing|/nad1983harnadjwivr/nad1983harnadjwivernon/
106843|D_NAD_1983_HARN_Adj_WI_VI|6378624.171|298.2800034028|missing|/nad1983harnadjwivi/nad1983harnadjwivilas/
106844|D_NAD_1983_HARN_Adj_WI_WW|6378377.411|298.2684643042|missing|/nad1983harnadjwiww/nad1983harnadjwiwalworth/
106845|D_NAD_1983_HARN_Adj_WI_WB|6378474.591|298.2730086777|missing|/nad1983harnadjwiwb/nad1983harnadjwiwashburn/
106846|D_NAD_1983_HARN_Adj_WI_WA|6378407.141|298.2698545514|missing|/nad1983harnadjwiwa/nad1983harnadjwiwashington/
106847|D_NAD_1983_HARN_Adj_WI_WK|6378376.871|298.2684390525|missing|/nad1983harnadjwiwk/nad1983harnadjwiwaukesha/
106848|D_NAD_1983_HARN_Adj_WI_WP|6378375.251|298.2683632973|missing|/nad1983harnadjwiwp/nad1983harnadjwiwaupaca/
106849|D_NAD_1983_HARN_Adj_WI_WS|6378405.971|298.2697998393|missing|/nad1983harnadjwiws/nad1983harnadjwiwaushara/
106850|D_NAD_1983_HARN_Adj_WI_WD|6378437.651|298.2712812733|missing|/nad1983harnadjwiwd/nad1983harnadjwiwood/
106851|D_NAD_1983_HARN_Adj_WI_AD_JN|6378376.271|298.268410995|missing|/nad1983harnadjwiadjn/nad1983harnadjwiadams/nad1983harnadjwijuneau/
106852|D_NAD_1983_HARN_Adj_WI_GR_LF|6378408.481|298.2699172131|missing|/nad1983harnadjwigrlf/nad1983harnadjwigreen/nad1983harnadjwilafayette/
106853|D_NAD_1983_HARN_Adj_WI_GL_MQ|6378375.601|298.2683796642|missing|/nad1983harnadjwiglmq/nad1983harnadjwigreenlake/nad1983harnadjwimarquette/
106854|D_NAD_1983_HARN_Adj_WI_DD_JF|6378376.811|298.2684362467|missing|/nad1983harnadjwiddjf/nad1983harnadjwidodge/nad1983harnadjwijefferson/
106855|D_NAD_1983_HARN_Adj_WI_PP_PC|6378381.271|298.2686448072|missing|/nad1983harnadjwipppc/nad1983harnadjwipepin/nad1983harnadjwipierce/
106856|D_NAD_1983_HARN_Adj_WI_CL_FL_OG_WN|6378345.09|298.2669528955|missing|/nad1983harnadjwiclflogwn/nad1983harnadjwicalumet/nad1983harnadjwifonddulac/nad1983harnadjwioutagamie/nad1983harnadjwiwinnebago/
106857|D_NAD_1983_HARN_Adj_WI_KN_MW_OZ_RA|6378315.7|298.2655785475|missing|/nad1983harnadjwiknmwozra/nad1983harnadjwikenosha/nad1983harnadjwimilwaukee/nad1983harnadjwiozaukee/nad1983harnadjwiracine/
106858|D_NAD_1983_HARN_Adj_WI_KW_MT_SG|6378285.86|298.2641831564|missing|/nad1983harnadjwikwmtsg/nad1983harnadjwikewaunee/nad1983harnadjwimanitowoc/nad1983harnadjwisheboygan/
106990|D_Hungarian_Datum_1909|6377397.155|299.1528128|shifted|//|HD1909 to WGS 84 (1);3;16.11,45.74,22.9,48.58;595.48,121.69,515.35,4.115,-2.9383,0.853,-3.408
106991|D_Iraqi_Geospatial_Reference_System|6378137|298.257222101|same|//
106992|D_MGI_1901|6377397.155|299.1528128|shifted|//|MGI 1901 to WGS 84 (14);1;19.97,41.85,21.8,43.25;628.54052,192.2538,498.43507,-13.79189,-0.81467,41.21533,-17.40368|MGI 1901 to WGS 84 (16);1;13.38,45.42,16.61,46.88;476.08,125.947,417.81,4.610862,2.388137,-11.942335,9.896638|MGI 1901 to WGS 84 (13);1;15.74,42.56,19.62,45.27;489.88,183.912,533.711,5.76545,4.69994,-12.58211,1.00646|MGI 1901 to WGS 84 (15);1;18.81,42.23,23.01,46.19;577.84843,165.45019,390.43652,4.93131,-0.96052,-13.05072,7.86546|MGI 1901 to WGS 84 (4);1;13.43,42.34,19.43,46.54;551.7,162.9,467.9,6.04,1.96,-11.38,-4.82|MGI 1901 to WGS 84 (10);2;20.45,40.85,23.04,42.36;521.748,229.489,590.921,4.029,4.488,-15.521,-9.78|MGI 1901 to WGS 84 (1);5;13.38,40.85,23.04,46.88;682,-203,480
`;
