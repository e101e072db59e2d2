<content>
<table:table table:name="Cases">
<table:table-row table:number-rows-repeated="2"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>
<table:table-row><table:table-cell><text:p>day</text:p></table:table-cell><table:table-cell><office:annotation><text:p>A comment</text:p></office:annotation><text:p>new<text:s/><text:span>cases</text:span></text:p></table:table-cell></table:table-row>
<table:table-row><table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="2"><text:p>1,0</text:p></table:table-cell></table:table-row>
<table:table-row><table:table-cell office:value-type="float" office:value="2"/><table:table-cell table:formula="of:=[.B4]*3" office:value-type="float" office:value="3"/></table:table-row>
<table:table-row><table:table-cell office:value-type="float" office:value="3"/><table:table-cell table:formula="of:=NA()" office:value-type="float" office:value="0" calcext:value-type="error"><text:p>#N/A</text:p></table:table-cell></table:table-row>
<table:table-row table:number-rows-repeated="1048570"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>
</table:table>
</content>
