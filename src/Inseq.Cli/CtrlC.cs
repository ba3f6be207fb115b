namespace Inseq.Cli;

/// <summary>Lets a command take Ctrl-C for itself, as the prompt does. Otherwise the key stops the command.</summary>
internal sealed class CtrlC
{
    private volatile Action? handler;

    /// <summary>From now on, the key calls the handler, on some other thread.</summary>
    public void Take(Action onKey) => handler = onKey;

    /// <summary>Whether a command has taken the key, and has now been told of it.</summary>
    public bool TryToHandle()
    {
        handler?.Invoke();
        return handler is not null;
    }
}
