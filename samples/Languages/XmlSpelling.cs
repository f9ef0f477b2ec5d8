namespace Languages;

/// <summary>The patterns of XML 1.0 that XHTML and XPath share with it.</summary>
internal static class XmlSpelling
{
    /// <summary>A name without a colon.</summary>
    public const string LocalName = $"[{First}][{Later}]*";
    public const string Name = $"[:{First}][:{Later}]*";

    public const string Comment = @"<!--[\s\S]*?(-->|\z)";
    public const string Instruction = @"<\?[\s\S]*?(\?>|\z)";
    public const string Reference = $"&(#[0-9]+|#x[0-9a-fA-F]+|{Name});";
    public const string Quoted = @"""[^""]*""?|'[^']*'?";

    private const string First = @"A-Za-z_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D"
        + @"\u2070-\u218F\u2C00-\u2FEF\u3001-\uDFFF\uF900-\uFDCF\uFDF0-\uFFFD";
    private const string Later = First + @"0-9.\-\u00B7\u0300-\u036F\u203F\u2040";
}
