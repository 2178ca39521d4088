namespace HallMonitor.Protocol.Input;

/// <param name="Path">Like members[1].span_m, counting from 1.</param>
/// <param name="Problem">The rest of a sentence that starts with the key.</param>
internal sealed record KeyFault(string Path, Phrase Problem);

/// <summary>Something that the user can mend. The message names the place and the remedy, and is shown as it is.</summary>
internal sealed class InputException(Phrase problem) : Exception(problem.En)
{
    /// <summary>For what only the command line, the API or the gateway says, which speak English.</summary>
    public InputException(string message)
        : this(new Phrase(message, message))
    {
    }

    public InputException(string source, long line, Phrase problem)
        : this(T($"{source}, line {line}: {problem}", $"{source}, Zeile {line}: {problem}"))
    {
    }

    public InputException(string source, long line, string problem)
        : this(source, line, T(problem))
    {
    }

    public Phrase Problem => problem;

    /// <summary>Set if one key of a document is at fault, so that a form can show it at that field.</summary>
    public KeyFault? Fault { get; init; }

    /// <summary>A user's text for a message: short, and with nothing that a terminal would act on.</summary>
    public static string Quote(string text) => $"'{Names.Printable(text.Length > 60 ? text[..(char.IsHighSurrogate(text[59]) ? 59 : 60)] + "…" : text)}'";
}
