namespace Inseq.Core;

/// <summary>
/// The input is malformed or past a limit. The message names the cause and, if there is one, the place.
/// </summary>
public sealed class InputException : Exception
{
    /// <summary>One error. The cause is a phrase in lower case, which says what is wrong and how to mend it.</summary>
    public InputException(string cause, Location? location = null)
        : base(location?.Show("error", cause) ?? $"error: {cause}")
    {
        Cause = cause;
        Location = location;
        Errors = [this];
    }

    private InputException(IReadOnlyList<InputException> errors)
        : base(string.Join('\n', errors.Select(error => error.Message)))
    {
        Cause = errors[0].Cause;
        Location = errors[0].Location;
        Errors = errors;
    }

    /// <summary>What is wrong, without the place. Of several errors, this is the first.</summary>
    public string Cause { get; }

    /// <summary>Where that is, if the input was text.</summary>
    public Location? Location { get; }

    /// <summary>Each error that was found, of which there is at least one. The message shows them all.</summary>
    public IReadOnlyList<InputException> Errors { get; }

    /// <summary>The errors of one run together. There must be at least one.</summary>
    public static InputException Of(IReadOnlyList<InputException> errors) => new(errors);
}
