<sheetData>
<row r="1"><c r="A1" t="inlineStr"><is><t>customer</t></is></c><c r="B1" s="1"><v>7</v></c><c r="C1" t="str"><v>West</v></c></row>
<row r="2"><c r="A2" t="str"><v>fixed cost</v></c><c r="B2"><v>4</v></c><c r="C2"><f>1+2</f></c></row>
<row r="3"><c r="A3" s="2"><v>45000</v></c><c r="B3"><v>0.30000000000000004</v></c></row>
<row r="5"><c r="A5" t="b"><v>1</v></c><c r="B5" t="str"><v>1,5</v></c><c r="C5" t="e"><v>#N/A</v></c></row>
</sheetData>
<mergeCells><mergeCell ref="B3:C3"/></mergeCells>
