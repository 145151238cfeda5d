import { expect, test } from 'vitest';
import { isUndefinedCrs, shortCrsName } from './names.js';

test.each([
  ['urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::7837', 'EPSG:25832'],
  ['urn:ogc:def:crs,crs:EPSG:6.12:3068,crs:EPSG:6.12:5783', 'EPSG:3068'],
  ['urn:ogc:def:crs,crs:OGC:1.3:CRS84,crs:EPSG::5773', 'EPSG:4326'],
  [
    'http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/2154&2=http://www.opengis.net/def/crs/EPSG/0/5720',
    'EPSG:2154',
  ],
  ['epsg:25832+7837', 'EPSG:25832'],
  ['http://www.opengis.net/gml/srs/epsg.xml#27700', 'EPSG:27700'],
  ['urn:ogc:def:crs:ESRI::102003', 'ESRI:102003'],
  ['urn:ogc:def:crs:OGC:1.3:CRS27', 'EPSG:4267'],
  ['OGC:CRS84h', 'EPSG:4326'],
  [' +proj=moll ', '+proj=moll'],
])('%s is %s', (text, short) => {
  expect(shortCrsName(text)).toBe(short);
});

test.each([
  ['GEOGCS["GCS_Undefined_geographic_SRS",DATUM["D_unknown"]]', true],
  ['GEOGCRS["Undefined geographic SRS",DATUM["unknown"]]', true],
  ['LOCAL_CS["Undefined Cartesian SRS",UNIT["Meter",1]]', true],
  ['ENGCRS["Undefined SRS",EDATUM["unknown"]]', true],
  ['LOCAL_CS["Unknown",UNIT["Meter",1]]', true],
  ['{"type":"EngineeringCRS","name":"Undefined Cartesian SRS with unknown unit"}', true],
  ['{B286C06B-0879-11D2-AACA-00C04FA33C20}', true],
  ['EPSG:0', true],
  ['undefined', true],
  [' \r\n', true],
  ['PROJCS["unknown",GEOGCS["GCS_unknown"]]', false],
  ['LOCAL_CS["Site grid"]', false],
  ['{"type":"ProjectedCRS","name":"unknown"}', false],
  ['{"type":', false],
  ['EPSG:4326', false],
])('whether %s is undefined: %s', (text, expected) => {
  expect(isUndefinedCrs(text)).toBe(expected);
});
