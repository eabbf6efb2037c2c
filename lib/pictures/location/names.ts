const PLACE_FIELDS = new Set(
  [
    "lat lon lng long coordinates geo geotag geolocation geography earthpos",
    "city state provincestate country countrycode countryname worldregion landmark",
    "sublocation shotlocation dctermslocation locality verbatimlocality verbatimcoordinates footprintwkt",
    "lrftargetlat lrftargetlon lrftargetalt lrftargetabsalt cellid lac",
  ].flatMap((line) => line.split(" ")),
);

/** Whether a field of this name, without its prefix, holds a position or the name of a place. */
export function isLocationField(name: string): boolean {
  return (
    PLACE_FIELDS.has(name.toLowerCase()) ||
    /^(?:gps|location)|(?:latitude|longt?itude|altitude)(?:ref)?$/i.test(name)
  );
}

/** Geotagging tools add keywords such as `geo:lat=12.3`. */
export function isLocationKeyword(keyword: string): boolean {
  return /^geo:(?:lat|lon|alt)\w{0,8}=/i.test(keyword);
}

/** Whether text, or binary data read as text, has a position in one of the usual notations. */
export function showsPosition(text: string): boolean {
  return (
    /(?:latitude|\blat)["'\s]{0,3}[:=]["'\s]{0,3}[-+NS]?\d{1,2}[.,]\d/i.test(text) ||
    // ISO 6709, NMEA, GoPro's telemetry, and the tags of Matroska and MIE.
    // eslint-disable-next-line no-control-regex
    /[-+]\d\d\.\d{2,12}[-+]\d{3}\.\d\d|\$G[NP](?:RMC|GGA),\d|GPS5l\x14|GPS9\?\x20|LOCATION(?:-\w{3})?D[\x87z]|\x08.Latitude/.test(
      text,
    )
  );
}
