% Direct speech, and a reporting clause after what is said.

'$takes'{subcat:quote, gap:none} --> ( [] | [','] | [':'] ), '$quoted'{}.    % (said,) "I am here."
'$takes'{subcat:quote, gap:none} --> ( [','] | [':'] ), s{gap:none}.         % (said,) come here
'$takes'{subcat:quote, gap:none} --> '$greeting'{} | [yes] | [no] | [sorry].   % (said) hello
'$quoted'{} --> ['"'], s{gap:none}, ( [] | '$stop'{} ), ( [] | ['"'] ).      % "Come here!"
'$stop'{} --> [','] | ['.'] | ['?'] | ['!'].                                 % !

s{mood:decl, gap:none, bar:2} -->                                            % "Come here," she said
    ( '$quoted'{}, ( [] | [','] ) | s{gap:none, bar:{0|1|3}}, [','] ), '$report'{}.
'$report'{} --> '$subject'{agr:A}, '$says'{agr:A}, ( [] | '$adjunct'{} ).    % she said
'$report'{} --> v{agr:A, vform:{pres|past}, subcat:quote}, np{agr:A, gap:none, bar:{name|1|2|3}}.   % said Jack
'$says'{agr:A} --> v{agr:A, vform:{pres|past}, subcat:{quote|that}}.         % (I) think
'$says'{agr:A} --> v{agr:A, vform:{pres|past}, subcat:np_that}, '$object'{gap:none}.   % (she) told me
