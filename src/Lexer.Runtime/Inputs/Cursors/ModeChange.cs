namespace Lexing.Inputs;

internal enum ModeChange
{
    Push,
    Pop,
    Switch,
}
