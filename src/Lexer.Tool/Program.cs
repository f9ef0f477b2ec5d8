using Lexing.Tool;

return Cli.Run(args, StandardStreams.OfProcess());
