namespace Languages;

public ref partial struct XhtmlLexer
{
    private bool _isScript, _isStyle;

    private void EnterTag()
    {
        _isScript = Text.Equals("<script", StringComparison.OrdinalIgnoreCase);
        _isStyle = Text.Equals("<style", StringComparison.OrdinalIgnoreCase);
    }

    private void LeaveTag()
    {
        if (Text is "/>")
            _isScript = _isStyle = false;
        SwitchMode(_isScript ? "Script" : _isStyle ? "Style" : "Default");
    }

    private void ReadCData()
    {
        ConsumeUntil("]]>");
        if (_isScript)
            Kind = Xhtml.Script;
    }

    // A CDATA section that opens in mid-script has its markers in the script's comments, so it stays in the token.
    private void ReadScript()
    {
        while (ConsumeUntilAny("<") && !IsNext("</script", ignoreCase: true))
        {
            if (TryConsume("<![CDATA["))
                ConsumeThrough("]]>");
            else
                Consume();
        }
    }
}
