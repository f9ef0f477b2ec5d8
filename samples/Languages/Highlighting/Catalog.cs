namespace Languages.Highlighting;

public static class Catalog
{
    public static IReadOnlyList<Language> All { get; } =
    [
        // For systems.
        TalLanguage.Definition,

        // The family of C.
        CSharpLanguage.Definition,
        JavaScriptLanguage.Definition,
        CLanguage.Definition,
        CppLanguage.Definition,

        // On the JVM.
        JavaLanguage.Definition,
        ClojureLanguage.Definition,
        GroovyLanguage.Definition,
        JFlexLanguage.Definition,
        ScalaLanguage.Definition,

        // For scripts.
        BashLanguage.Definition,
        BatchLanguage.Definition,
        LuaLanguage.Definition,
        PythonLanguage.Definition,
        RubyLanguage.Definition,

        // For data, markup and queries.
        JsonLanguage.Definition,
        PropertiesLanguage.Definition,
        XhtmlLanguage.Definition,
        XmlLanguage.Definition,
        XPathLanguage.Definition,
        SqlLanguage.Definition,
    ];
}
