% Reading XML into element(Name, Attributes, Content) terms.
:- module(sgml,
    [ load_xml/3, load_xml_file/2, load_structure/3
    ]).
:- '$extension'(sgml).

%! load_xml(+Source, -Content, +Options) is det.
%  Content is the XML of a file, a stream or string(Text). Options: dialect(xml or xmlns),
%  space(preserve, sgml, default or remove), cdata(string) and attribute_value(string).
load_xml(Source, Content, Options) :- text_of(Source, Name, Text), '$parse_xml'(Text, Name, Content, Options).
%! load_xml_file(+File, -Content) is det.
%  As load_xml/3, with no options.
load_xml_file(File, Content) :- load_xml(File, Content, []).
%! load_structure(+Source, -Content, +Options) is det.
%  As load_xml/3: the dialects of SGML and HTML are not read.
load_structure(Source, Content, Options) :- load_xml(Source, Content, Options).

text_of(Source, _, _) :- var(Source), !, instantiation_error(Source).
text_of(string(Text), '<text>', Text) :- !.
text_of(stream(Stream), Name, Text) :- !,
    read_string(Stream, _, Text),
    ( stream_property(Stream, file_name(File)) -> Name = File ; Name = '<stream>' ).
text_of(Stream, Name, Text) :- is_stream(Stream), !, text_of(stream(Stream), Name, Text).
text_of(File, Name, Text) :- setup_call_cleanup(open(File, read, Stream), text_of(stream(Stream), Name, Text), close(Stream)).
