import { shownFormula } from "../../src/files/xlsx/shown-formula";
import { storedFormula } from "../../src/files/xlsx/stored-formula";

test.each([
  ["=(-B2+SQRT(B2^2-4*A2*C2))/(2*A2)", "(-B2+SQRT(B2^2-4*A2*C2))/(2*A2)"],
  ["=QUADROOT.X1(A2:C9)", "_xldudf_QUADROOT_X1(A2:C9)"],
  ["=SORT(XLOOKUP(1,A:A,B:B))", "_xlfn._xlws.SORT(_xlfn.XLOOKUP(1,A:A,B:B))"],
  ["=STDEV.S(A1:A9)+ERROR.TYPE(A1)", "_xlfn.STDEV.S(A1:A9)+ERROR.TYPE(A1)"],
  [
    "=LET(d, b^2-c, r, SQRT(d), r)+d",
    "_xlfn.LET(_xlpm.d, b^2-c, _xlpm.r, SQRT(_xlpm.d), _xlpm.r)+d",
  ],
  ["=LET(f,LAMBDA(x,x*k),f(2))", "_xlfn.LET(_xlpm.f,_xlfn.LAMBDA(_xlpm.x,_xlpm.x*k),_xlpm.f(2))"],
  ["=SUM('My data'!E2#)", "SUM(_xlfn.ANCHORARRAY('My data'!E2))"],
  ["=@A1:A9+@INDEX(A:A,2)", "_xlfn.SINGLE(A1:A9)+_xlfn.SINGLE(INDEX(A:A,2))"],
  ["=@E2#", "_xlfn.SINGLE(_xlfn.ANCHORARRAY(E2))"],
  ["=T[@[the b]]*T[@a]+SUM(T[c])", "T[[#This Row],[the b]]*T[[#This Row],[a]]+SUM(T[c])"],
  ['="_xlfn.X(@A1#)"&[1]Other!A1', '"_xlfn.X(@A1#)"&[1]Other!A1'],
  ["=LET(sign,SIGN(B2),sign*SIGN(C2))", "_xlfn.LET(_xlpm.sign,SIGN(B2),_xlpm.sign*SIGN(C2))"],
  ["=LET(rate,rate/12,rate*2)", "_xlfn.LET(_xlpm.rate,rate/12,_xlpm.rate*2)"],
  ["=LET(x,k,k,x,k)", "_xlfn.LET(_xlpm.x,k,_xlpm.k,_xlpm.x,_xlpm.k)"],
  ["=LET(a,A1,b,A3,SUM(a:b))", "_xlfn.LET(_xlpm.a,A1,_xlpm.b,A3,SUM(_xlpm.a:_xlpm.b))"],
  [
    "=LAMBDA(a,[b],IF(ISOMITTED(b),a,b))(A2)",
    "_xlfn.LAMBDA(_xlpm.a,_xlop.b,IF(_xlfn.ISOMITTED(_xlpm.b),_xlpm.a,_xlpm.b))(A2)",
  ],
  ["=SUM(T[Density @ 20C])", "SUM(T[Density @ 20C])"],
  ["=T[@[Density @ 20C]]*2", "T[[#This Row],[Density @ 20C]]*2"],
  ["=ROWS(T)+ABS(rate)", "ROWS(T[])+ABS(rate)"],
  ["=Quad.Disc(A2,B2,C2)+T.Max(A2)", "Quad.Disc(A2,B2,C2)+T.Max(A2)"],
  ["=BYROW(A1:A3,SUM)", "_xlfn.BYROW(A1:A3,_xleta.SUM)"],
  ["=_xll.MyFunc(A1)+_xldudf_OTHER_MY_SUM(1)", "_xll.MyFunc(A1)+_xldudf_OTHER_MY_SUM(1)"],
  ["=_xlfn.NOTYETKNOWN(1)", "_xlfn.NOTYETKNOWN(1)"],
  ["=SUM(A:.A,Q!B1.:.B9)", "SUM(_xlfn._TRO_TRAILING(A:A),_xlfn._TRO_ALL(Q!B1:B9))"],
  ['=SUM(INDIRECT("A1")#)', 'SUM(_xlfn.ANCHORARRAY(INDIRECT("A1")))'],
  ["=@(A1:A9*2)", "_xlfn.SINGLE(A1:A9*2)"],
])("%s is stored as %s", (shown, stored) => {
  const vocabulary = { names: new Set(["RATE"]), tables: new Set(["T"]) };
  expect(storedFormula(shown, vocabulary)).toBe(stored);
  expect(shownFormula(stored)).toBe(shown);
});

test("a file names the table in every reference to it", () => {
  expect(storedFormula("=[@b]*2", { home: "Data" })).toBe("Data[[#This Row],[b]]*2");
});
