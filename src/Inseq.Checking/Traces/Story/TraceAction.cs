using Inseq.Core;

namespace Inseq.Checking;

/// <summary>What a process does in a step or in a hidden request.</summary>
/// <param name="Process">The index in <see cref="TraceStory.Processes"/>.</param>
/// <param name="State">Its state before, by the user's name or position.</param>
/// <param name="Action">The action, with its channel if it is a request.</param>
/// <param name="Result">What it got.</param>
public sealed record TraceAction(int Process, string State, string Action, ActionResult Result);

/// <summary>What an action got.</summary>
public abstract record ActionResult
{
    private ActionResult() { }

    /// <summary>The reply in one word.</summary>
    public abstract string Word { get; }

    /// <summary>What came of it, in phrases.</summary>
    public abstract IEnumerable<string> Effects { get; }

    /// <summary>A reply, from the environment or from a service that may have changed.</summary>
    public sealed record Answered(bool Reply, IReadOnlyList<ServiceChange> Changes) : ActionResult
    {
        /// <inheritdoc/>
        public override string Word => Wording.Reply(Reply);

        /// <inheritdoc/>
        public override IEnumerable<string> Effects => Changes.Select(each => $"{each.Name}: {each.From} → {each.To}");
    }

    /// <summary>No reply, so that the process is D.</summary>
    /// <param name="Kind">Which way that came about.</param>
    /// <param name="Reason">The same in words, with the state of the service.</param>
    public sealed record Failed(RequestFailure Kind, string Reason) : ActionResult
    {
        /// <inheritdoc/>
        public override string Word => Kind.ToString().ToLowerInvariant();

        /// <inheritdoc/>
        public override IEnumerable<string> Effects => [$"D, since {Reason}"];
    }
}

/// <summary>How a request makes its process D.</summary>
public enum RequestFailure
{
    /// <summary>The service lacks the method.</summary>
    Refused,

    /// <summary>It has to wait for a service that no other process can change.</summary>
    Blocked,

    /// <summary>From this one on, the hidden requests never end.</summary>
    Endless,
}

/// <summary>A register, a table of states, a variable or a stack gets another value.</summary>
public sealed record ServiceChange(string Name, string From, string To);
