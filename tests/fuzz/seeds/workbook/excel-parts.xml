<parts>
<numFmts><numFmt numFmtId="164" formatCode="[$-416]d\ &quot;de&quot;\ mmm"/><numFmt numFmtId="165" formatCode="0 &quot;days&quot;"/></numFmts>
<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>
<si><t>date</t></si><si><r><t>ca</t></r><r><t>ses</t></r><rPh><t>guide</t></rPh></si>
<row r="2"><c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c></row>
<row><c r="B3" s="1"><v>43891</v></c><c s="2"><v>1.234</v></c></row>
<row><c r="B4" t="d"><v>2020-03-02T00:00:00</v></c><c><f>2*C3</f><v>2.468</v></c></row>
<row><c r="B5" t="inlineStr"><is><t>2020-03-03</t></is></c><c t="e"><v>#N/A</v></c></row>
</parts>
