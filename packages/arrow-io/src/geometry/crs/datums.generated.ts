// Written by scripts/generate-crs-tables.ts from the database of PROJ 9.5.1; do not edit.
// The facts are from the EPSG Geodetic Parameter Dataset v11.022 (IOGP) and from Esri.

/** Each line has a Helmert shift to WGS84, then the names of the datums that it is for. */
export const DATUMS: string = `0,0,0 wgs1984majorauxiliarysphere popularvisualisationdatum wgs84 taiwandatum1997 twd97 twd1997 iraqigeospatialreferencesystem igrs moldref99 reseaugeodesiquedelardc2005 rgrdc2005 serbianreferencenetwork1998 sref98 redgeodesicadecanarias1995 regcan95 reseaugeodesiquedemayotte2004 rgm04 reseaugeodesiquedesaintpierreetmiquelon2006 rgspm06 reseaugeodesiquedestpierreetmiquelon2006 autonomousregionsofportugal2008 ptra08 mexicoitrf92 redgeodesicanacional1992 mexicandatumof1993 china2000 reseaudereferencedesantillesfrancaises1991 rraf91 rraf1991 geocentricdatumbruneidarussalam2009 gdbd2009 turkishnationalreferenceframe turef bhutannationalgeodeticdatum drukref03 islandsnet2004 isn2004 islandsnetwork2004 internationalterrestrialreferenceframe2008 itrf2008 posicionesgeodesicasargentinas2007 posgar2007 posgar posicionesgeodsicasargentinas2007 marcogeodesiconacionaldebolivia margen marcogeodesiconacional costarica2005 cr05 sistemageodesiconacionaldepanamamacariosolis macariosolis sgnpmarcariosolis peru96 sistemageodsiconacional sirgasrou98 sirgases20078 redgeodsicabsicanacionaldeelsalvador reseaugeodesiquedesantillesfrancaises2009 rgaf09 papuanewguineageodeticdatum1994 png94 fehmarnbeltdatum2010 feh10 tongageodeticdatum2005 tgd2005 caymanislandsgeodeticdatum2011 cigd11 reseaugeodesiquedesterresaustralesetantarctiquesfrancaises2007 rgtaaf07 reseaugeodesiquedestaaf2007 nad83nationalspatialreferencesystem2011 nad832011 nad19832011 nad83nationalspatialreferencesystempa11 nad83pa11 nad1983pa11 nad83nationalspatialreferencesystemma11 nad83ma11 nad1983ma11 mexicoitrf2008 redgeodesicanacional2008 japanesegeodeticdatum2011 jgd2011 retedinamicanazionale2008 rdn2008 nad83continuouslyoperatingreferencestation1996 nad83cors96 nad1983cors96 igs08 omannationalgeodeticdatum2014 ongd14 worldgeodeticsystem1984g730 wgs84g730 worldgeodeticsystem1984g873 wgs84g873 worldgeodeticsystem1984g1150 wgs84g1150 worldgeodeticsystem1984g1674 wgs84g1674 worldgeodeticsystem1984g1762 wgs84g1762 geodezicheskayasistemakoordinat2011 gsk2011 grs2011 kyrgyzstangeodeticdatum2006 kyrg06 kyrgyzrepublic2006 internationalterrestrialreferenceframe2014 itrf2014 worldgeodeticsystem1984transit wgs84transit bulgariageodeticsystem2005 bgs2005 geocentricdatumofaustralia2020 gda2020 sthelenageodeticdatum2015 shgd2015 europeanterrestrialreferenceframe1989 etrf89 etrf1989 europeanterrestrialreferenceframe1990 etrf90 europeanterrestrialreferenceframe1991 etrf91 europeanterrestrialreferenceframe1992 etrf92 europeanterrestrialreferenceframe1993 etrf93 europeanterrestrialreferenceframe1994 etrf94 europeanterrestrialreferenceframe1996 etrf96 europeanterrestrialreferenceframe1997 etrf97 europeanterrestrialreferenceframe2000 etrf2000 islandsnet2016 isn2016 igs14 northamericandatumof1983csrs96 nad83csrsv1 nad83csrs96 northamericandatumof1983csrsversion2 nad83csrsv2 nad83csrs98 nad83csrs1997 northamericandatumof1983csrsversion3 nad83csrsv3 northamericandatumof1983csrsversion4 nad83csrsv4 nad83csrs2002 northamericandatumof1983csrsversion5 nad83csrsv5 nad83csrs2005 northamericandatumof1983csrsversion6 nad83csrsv6 nad83csrs2010 northamericandatumof1983csrsversion7 nad83csrsv7 europeanterrestrialreferenceframe2005 etrf2005 europeanterrestrialreferenceframe2014 etrf2014 macaogeodeticdatum2008 macao2008 hongkonggeodetic nad83federalbasenetwork nad83fbn nad1983federalbasenetwork nad83highaccuracyreferencenetworkcorrected nad83harncorrected nad1983highaccuracyreferencenetworkcorrected serbianspatialreferencesystem2000 strs00 srbetrs89 momraterrestrialreferenceframe2000 mgd2000 mtrf2000 referencesystemdeangola2013 redepermanentesdeestacionesgnssdeangola rsao13 repangol northamericandatumof1983marp00 nad83marp00 nad1983marp00 reseaugeodesiquedewallisetfutuna1996 rgwf96 igs97 igs00 igb00 igs05 igb08 northamericandatumof1983pacp00 nad83pacp00 nad1983pacp00 kosovoreferencesystem2001 kosovaref12 kosovaref01 kosovaref012012 igb14 etrf2000poland etrf2000pl worldgeodeticsystem1984g2139 wgs84g2139 wgs1984g2139 reseaugeodesiquefrancais1993v2 rgf93v2 rseaugodsiquefranais1993 reseaugeodesiquefrancais1993v2b rgf93v2b internationalterrestrialreferenceframe2020 itrf2020 marcogeocentriconacionaldereferencia2018 magnasirgas2018 igs20 sonatrachreferenceframe2020 rgsh2020 reseaugeodesiquedenouvellecaledonie2015 rgnc15 bhetrs89 northamericandatumof1983csrsversion8 nad83csrsv8 brennerbasetunnel2000 bbt2000 brennerbasistunnel galleriadibasedelbrennero europeanterrestrialreferenceframe2020 etrf2020 worldgeodeticsystem1984g2296 wgs84g2296 mayottegeodeticreferenceframe2023 rgm23 reprederfrencegodsiquedemayotte2023 lithuania1994etrs89 lks94etrs89 lithuania1994 moznetitrf94 moznet nad83canadianspatialreferencesystem nad83csrs northamerican1983csrs northamerican1983csrs98 hartebeesthoek94 hartebeesthoek1994 swissterrestrialreferencesystem1995 chtrs95 swissterrestrialreferenceframe1995chtrf95 swisstrf1995 nad83highaccuracyreferencenetwork nad83harn nad83highprecisiongeodeticnetwork nad83hpgn guamgeodeticnetwork1993 nad83 nad83highaccuracyregionalnetwork northamerican1983harn yemennationalgeodeticnetwork1996 yngn96 yemenngn1996 koreandatum1995 newzealandgeodeticdatum2000 nzgd2000 sistemadereferenciageocentricoparaamericadelsur1995 sirgas1995 sirgas reseaugeodesiquefrancais1993v1 rgf93v1 reseaugeodesiquefrancais1993 rgf1993 irenet95 etrs89 australianantarcticdatum1998 aad98 australianantarctic1998 estonia1997 est97 redgeodesicavenezolana sirgasregven regven posicionesgeodesicasargentinas1998 posgar98 posicionesgeodsicasargentinas1998 posgar1998 europeanterrestrialreferencesystem1989 etrs1989 northamericandatum1983 nad831986 nad83original northamerican1983 geocentricdatumofaustralia1994 gda94 gda1994 worldgeodeticsystem1984 wgs1984 japanesegeodeticdatum2000 jgd2000 sweref99 reseaugeodesiquefrancaisguyane1995 rgfg95 rgfg1995 reseaugeodesiquedelareunion1992 rgr92 rgr1992 internationalterrestrialreferenceframe1988 itrf88 iersterrestrialreferenceframe1988 itrf1988 internationalterrestrialreferenceframe1989 itrf89 iersterrestrialreferenceframe1989 itrf1989 internationalterrestrialreferenceframe1990 itrf90 iersterrestrialreferenceframe1990 itrf1990 internationalterrestrialreferenceframe1991 itrf91 iersterrestrialreferenceframe1991 itrf1991 internationalterrestrialreferenceframe1992 itrf92 iersterrestrialreferenceframe1992 itrf1992 internationalterrestrialreferenceframe1993 itrf93 iersterrestrialreferenceframe1993 itrf1993 internationalterrestrialreferenceframe1994 itrf94 iersterrestrialreferenceframe1994 itrf1994 internationalterrestrialreferenceframe1996 itrf96 itrf1996 internationalterrestrialreferenceframe1997 itrf97 itrf1997 internationalterrestrialreferenceframe2000 itrf2000 islandsnet1993 isn93 islandsnetwork1993 latviangeodeticcoordinatesystem1992 lks92 latvia1992 iraqkuwaitboundarydatum1992 ikbd92 iraqkuwaitboundary1992 istitutogeograficomilitaire1995 igm95 igm1995 sistemadereferenciageocentricoparalasamericas2000 sirgas2000 sistemadereferenciageocentricoparaamericadelsur2000 marcogeocentriconacionaldereferencia magnasirgas magna reseaugeodesiquedelapolynesiefrancaise rgpf posicionesgeodesicasargentinas1994 posgar94 posicionesgeodsicasargentinas1994 posgar1994 mauritania1999 koreangeodeticdatum2002 korea2000 kgd2002 koreageodeticdatum2002 geodeticdatumofmalaysia2000 gdm2000 greenland1996 gr96 reseaugeodesiquedenouvellecaledonie9193 rgnc9193 rgnc reseaugeodesiquedenouvellecaledonie199193 datumgeodesinasional1995 dgn95 indonesiangeodeticdatum1995 igd95 svy21 jamaica2001 jad2001 nad83nationalspatialreferencesystem2007 nad1983nsrs2007 croatianterrestrialreferencesystem htrs96 bermuda2000 bda2000 pitcairn2006 rosssearegiongeodeticdatum2000 rsrgd2000 sloveniageodeticdatum1996 d96 slovenia1996 internationalterrestrialreferenceframe2005 itrf2005
-381.788,-57.501,-256.673 cadastre1997
572.213,85.334,461.94,4.9732,1.529,5.2484,3.5378 systemoftheunifiedtrigonometricalcadastralnetwork05 sjtsk05 systmjednotntrigonometrickstkatastrln05
24,-121,-76 ukraine2000
293.17,726.18,245.36 nepal1981 nepalnagarkot
8.846,-4.394,-1.122,-0.00237,-0.146528,0.130428,0.783926 cyprusgeodeticreferencesystem1993 cgrs93
-76.269,-16.683,68.562,-6.275,10.536,-4.286,-13.686 southeastisland1943
-0.077,0.079,0.086 sthelenatritan wgs84tritansthelena
485.021,169.465,483.839,7.786342,4.397554,4.102655,0 systemoftheunifiedtrigonometricalcadastralnetworkjtsk03 sjtskjtsk03 systmjednotnejtrigonometrickejsietekatastrlnejjtsk03
0,0,0,-0.008393,0.000749,-0.010276,0 kingdomofsaudiarabiageodeticreferenceframe2017 ksagrf17
-199.87,74.79,246.62 greekgeodeticreferencesystem1987 ggrs87 ggrs1987
-96.062,-82.428,-121.753,4.801,0.345,-1.376,1.496 kartastokoordinaattijarjestelma1966 kkj kartastokoordinaattijrjestelm1966
414.1,41.3,603.1,-0.855,2.141,-7.023,0 riketskoordinatsystem1990 rt90 rt1990
0.055,-0.541,-0.185,0.0183,-0.0003,-0.007,-0.014 estonia1992 est92
-180.624,-225.516,173.919,-0.81,-1.898,8.336,16.71006 pdosurveydatum1993 psd93 pdo1993
23.772,17.49,17.859,-0.3132,-1.85274,1.67299,-5.4262 israel1993 israel
674.374,15.056,405.346 ch1903plus
-133.63,-157.5,-158.62 rassadiran
-110.33,-97.73,-119.85,0.3423,1.1634,0.2715,0.063 europeandatum19501977 ed50ed77 european1950ed77
-0.465,372.095,171.736 naparima1955
-189.6806,18.3463,-42.7695,-0.33746,-3.09264,2.53861,0.4598 luxembourgreferenceframe luref luxembourg1930 ntl nouvelletriangulationduluxembourg
482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15 osni1952 tm65 ire65 geodeticdatumof1965 tm75 1975mappingadjustment
-44.183,-0.58,-38.489,2.3867,2.7072,-3.5196,-8.2703 albanian1987 alb86
-70.9,-151.8,-41.4 manoca1962
163.511,127.533,-159.789,0,0,0.814,-0.6 qornoq1927
105,326,-102.5,0,0,0.814,-0.6 scoresbysund1952
-45,417,-3.5,0,0,0.814,-0.6 ammassalik1958
24.47,-130.89,-81.56,0,0,0.13,-0.22 pulkovo1995
-292.295,248.758,429.447,4.9971,2.99,6.6906,1.0289 bermuda1957
-83.11,-97.38,-117.22,0.0056929,-0.0446976,0.0442851,0.1218 europeandatum1987 ed87 european1987
52.684,-71.194,-13.975,-0.312,-0.1063,-0.3729,1.0191 hungariandatum1972 hd72 hungarian1972
-33.722,153.789,94.959,-8.581,-4.478,4.54,8.95 jamaica1969 jad69
-294.7,-200.1,525.5 kuwaitoilcompany koc
-80.7,-132.5,41.1 mporaloko
-239.749,88.181,30.488,0.263,0.082,1.211,2.229 datum73
446.448,-125.157,542.06,0.15,0.247,0.842,-20.489 ordnancesurveyofgreatbritain1936 osgb36 osgb1936
-128.16,-282.42,21.93 qatar1974 qatar
565.2369,50.0087,465.658,-0.4068573,0.3507327,-1.8703474,4.0812 amersfoort
-267.407,-47.068,446.357,-0.179423,5.577661,-1.27762,1.204866 nordsahara1959
-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747 reseaunationalbelge1972 bd72 belge1972
-3.2,-5.7,2.8 nationalgeodeticnetwork ngn
226.702,-193.337,-35.371,-2.229,-4.391,9.238,0.9798 kuwaitutility kudams
195.671,332.517,274.607 stvincent1945
-162.619,-276.959,-161.764,0.067753,-2.243648,-1.158828,-1.094246 hongkong1980 hk80
-119.4248,-303.65872,-11.00061,1.164298,0.174458,1.096259,3.657065 qatarnationaldatum1995 qnd95 qnd1995
-472.29,-5.63,-304.12,0.4362,-0.8374,0.2563,1.8984 guadeloupe1948 sainteanne
126.93,547.94,130.41,-2.7867,5.1612,-0.8584,13.8227 martinique1938 fortdesaix
72.51,345.411,79.241,-1.5862,-0.8826,-0.5495,1.3653 tahaa54 tahaa tahaa1954
335.47,222.58,-230.94 ign56lifou
11.363,424.148,373.13 saintpierreetmiquelon1950 stpierreetmiquelon1950
-480.26,-438.32,-643.429,16.3119,20.1721,-4.0349,-111.7002 st71belep
-10.18,-350.43,291.37 nea74noumea
982.6087,552.753,-540.873,6.6816266,-31.6114924,-19.848161,16.805 helle1954
-208.719,129.685,52.092,-0.195,-0.014,0.327,0.198 azoresorientalislands1995 azoresoriental1995
-103.088,162.481,-28.276,0.167,0.082,0.168,-1.504 azorescentralislands1995 azorescentral1995
631.392,-66.551,481.442,1.09,-4.445,-4.487,-4.43 lisbon1890
-80.01,253.26,291.19 jouik1961
283.729,735.942,261.143 gulshan303
-127.62,-67.24,-47.04,-3.068,4.903,1.578,-1.06 philippinereferencesystem1992 prs92 modifiedluzondatum phillipinereferencesystem1992
221.597,152.441,176.523,2.403,1.3893,0.884,11.4648 tahiti79 ign79tahiti tahiti1979
218.769,150.75,176.75,3.5231,2.0037,1.288,10.9817 moorea87 moorea1987
217.109,86.452,23.711,0.0183,-0.0003,0.007,-0.0093 maupiti83 mop1983 maupiti1983
-323.65,551.39,-491.22 astrodos71 astrodos714 sthelena1971 dos714
67.8,106.1,138.8 grandcaymangeodeticdatum1959 gcgd59 grandcayman1959
44.4,109,151.7 sisterislandsgeodeticdatum1961 sigd61 littlecaymangeodeticdatum1961 littlecayman1961
-156,-271,-189 hongkong196367 hk6367
70.995,-335.916,262.898 karbala1979 karbala1979polservice
-56.263,16.136,-22.856 st87ouvea
-208.4058,-109.8777,-2.5764 libyangeodeticdatum2006 lgd2006
-191.9044143,-39.3031828,-111.4503284,0.0092884,-0.0197548,0.0042737,0.2529063 vietnam2000 vn2000`;
