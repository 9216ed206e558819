@param java.util.List<io.github.formdiva.DataValue> values
@for(var row : values)<p>${row.label()}: ${row.value()}</p>@endfor
