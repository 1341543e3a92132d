uses sysutils;
var year, month, day, hour, minute, second, millisecond: word; moment: TDateTime;
begin
  moment := encodedate(2024, 2, 28) + 2 + encodetime(9, 5, 30, 0);
  decodedate(moment, year, month, day);
  decodetime(moment, hour, minute, second, millisecond);
  writeln(trunc(moment), ' ', year, '-', month, '-', day, ' ', hour, ':', minute, ' ', dayofweek(moment), isleapyear(1900));
  writeln(formatdatetime('yyyy-mm-dd hh:mm:ss', moment), ' ', datetimetostr(moment), ' ', datetostr(encodedate(1800, 12, 31)));
  writeln(now > moment, ' ', gettickcount64 > 0)
end.

// expect: 45352 2024-3-1 9:5 6FALSE
// expect: 2024-03-01 09:05:30 1-3-24 09:05:30 31-12-00
// expect: TRUE TRUE
