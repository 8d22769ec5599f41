/** Every construct of the enhanced model, in the forms that ncgen 4.9.0 gets right. */
export const ENHANCED_CDL = String.raw`netcdf enhanced {
types:
  ubyte enum cloud {Clear = 0, Cumulonimbus = 1, Stratus = 2, Stratocumulus = 3, Cumulus = 4, a\ b = 6, Missing = 255} ;
  int64 enum wide {Low = -5000000000} ;
  opaque(3) blob ;
  int(*) ints ;
  char(*) chars ;
  float(*) floats ;
  compound everything { int i ; float f(2, 2) ; char s(2, 3) ; char c ; cloud e ; double d ; blob o ; uint64 u ; } ;
  compound point { float x ; short y ; } ;
  point(*) track ;
  compound pair { point p(2) ; char n(4) ; } ;
  compound named { string name ; ints list ; } ;
dimensions:
  u = UNLIMITED, w = UNLIMITED, n = 3 ;
variables:
  cloud e(n) ;
    cloud e:_FillValue = Missing ;
    cloud e:a = Clear, a\ b, Cumulonimbus, Cumulonimbus, Cumulonimbus, Cumulonimbus, Cumulonimbus, cloud.Stratus ;
  wide big ;
  blob o(n) ;
    blob o:a = 0x0102, 0xaabbccdd ;
  ints v(n) ;
    ints v:a = {1, 2}, {}, {3} ;
  chars cv(n) ;
  floats fv(n) ;
    floats fv:a = {1.5, 2, NaN} ;
  everything c ;
    everything c:a = {1, {1, 2, 3, 4}, {"ab", "c"}, "x", Clear, 1, 0x01, 5} ;
  point p(n) ;
    point p:_FillValue = {1, 2} ;
  track t ;
  pair q ;
  named who ;
  string s(n) ;
    string s:a = "a\nb", "c'\"\001é", NIL, "" ;
  string s2(n) ;
    s2:_FillValue = "x" ;
  int m(u, w) ;
  char text(u, w) ;
  int k(n, w, n) ;
  ubyte ub(n) ;
    ub:a = 1ub, 2ub ;
    ub:lines = "a\nb\n" ;
  uint64 ul(n) ;
    ul:a = 18446744073709551615ull ;
  float z(n) ;
    z:_ChunkSizes = 2 ;
    z:_DeflateLevel = 3 ;
    z:_Shuffle = "true" ;
    z:_Fletcher32 = "true" ;
    z:_Endianness = "big" ;
    z:_NoFill = "true" ;
  short y(n) ;
    y:_Storage = "compact" ;
  int f(n) ;
    f:_Filter = "1,5" ;
data:
  e = Clear, _, a\ b ;
  big = Low ;
  o = 0x01, _ ;
  v = {1, 2}, {4}, {} ;
  fv = {1.5, NaN}, {2} ;
  c = {1, {1, 2, 3, 4}, {"ab", "\300\n"}, "x", Stratus, 0.1, 0x01, 5} ;
  p = {1, 2}, {3.5, 4} ;
  t = {{1, 2}, {3, 4}} ;
  q = {{{1, 2}, {3, 4}}, {"\t\"\\\n"}} ;
  who = {"me", {1, 2}} ;
  s = "a\nb\001é'", NIL, "" ;
  s2 = "x", "", _ ;
  m = {1, 2}, {3} ;
  text = {"abc"}, {"c\nd"} ;
  k = {1, 2, 3, 4, 5, 6}, {7, 8, 9}, {1, 2, 3} ;
  ub = 255, 1 ;
  ul = 9007199254740993 ;
  z = 1.5 ;

group: g {
  types:
    short enum inner {A = 1} ;
  dimensions:
    n = 2, x = 30 ;
  variables:
    int a(n, /n) ;
      cloud a:e = Clear ;
    inner c ;
    int x(x) ;
    char text(n, n) ;
    :g = 1 ;
  data:
    a = 1, 2, 3, 4 ;
    c = A ;
    text = "a\n", "b" ;
  group: h\ i {
    variables:
      /g/inner c ;
      int a(n, x) ;
    data:
      c = A ;
  }
  group: empty {
  }
}
group: j {
  variables:
    /g/inner c ;
    /g/inner :a = A ;
  data:
    c = A ;
}
}
`;

const octal = (byte) => `\\${byte.toString(8).padStart(3, '0')}`;
const ALL_BYTES = Array.from({ length: 256 }, (_, byte) => octal(byte)).join('');

/** What makes ncdump's output for the classic model hard to match. */
export const CLASSIC_CDL = String.raw`netcdf classic {
dimensions:
  time = UNLIMITED, a\ b = 2, n = 256, m = 3, one = 1 ;
variables:
  char bytes(n) ;
    bytes:all = "${ALL_BYTES.slice(4)}" ;
    bytes:latin1 = "\260C" ;
    bytes:empty = "" ;
    bytes:line = "a\n" ;
    bytes:nuls = "a\000\000" ;
    bytes:f = 1.f, 1.e10f, 1.5e-10f, 123456789.f, 1234567.f, 0.f, -0.f, NaNf, -Infinityf, 100.f, 1.e-5f ;
    bytes:d = 1., 1.e100, 1.e15, Infinity, 0.1, 4.9e-324 ;
    bytes:b = 1b, -128b ;
    bytes:s = 1s, 2s ;
  byte \1x\!\#\$\(\)\*+\,-.\:\;\=@\[\\\]\^_\{\|\}\~é(a\ b) ;
  char lines(a\ b, m) ;
  float fixed(m) ;
    fixed:C_format = "%8.2f" ;
  double signed(m) ;
    signed:C_format = "%+.3e" ;
  short hex(m) ;
    hex:C_format = "%04x\260" ;
  char letters(m) ;
    letters:C_format = "%c" ;
  float near(m) ;
    near:_FillValue = 1.f ;
  double infinite(m) ;
    infinite:_FillValue = Infinity ;
  float nans(m) ;
    nans:_FillValue = NaNf ;
  float unwritten(time, m) ;
  int data ;
    data :a = 1 ;
  int m(m) ;
  short column(m, a\ b, one) ;
  :title = "a<&>\"'\n\tb" ;
data:
  bytes = "${ALL_BYTES}" ;
  lines = "a\nb", "\n" ;
  fixed = 1.125, -2.5, NaN ;
  signed = 1.125, -2.5, _ ;
  hex = 1, -2, 300 ;
  letters = "abc" ;
  near = 1.00000012, 0.99999994, 1.00000024 ;
  infinite = Infinity, -Infinity, 1 ;
  nans = NaN, 0, Infinity ;
  data = 7 ;
  m = 1, 2, 3 ;
  column = 1, 2, 3, 4, 5 ;
}
`;
