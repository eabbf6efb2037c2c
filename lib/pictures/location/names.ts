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
