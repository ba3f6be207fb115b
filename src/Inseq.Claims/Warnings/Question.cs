namespace Inseq.Claims;

/// <summary>A name that a claim looks for in a model. If it is not there, the answer is seldom news.</summary>
/// <param name="Place">Where the claim asks.</param>
/// <param name="Name">What it looks for.</param>
internal abstract record Question(Place Place, string Name)
{
    /// <summary>Whether the action of a model is what is looked for.</summary>
    public abstract bool IsMetBy(string action);

    /// <summary>As in <c>does(a)</c> or <c>tests(X, a)</c>.</summary>
    public sealed record Action(Place Place, string Name) : Question(Place, Name)
    {
        public override bool IsMetBy(string action) => action == Name;
    }

    /// <summary>An action that a map names, where the map is applied.</summary>
    public sealed record Mapped(Place Place, string Name) : Question(Place, Name)
    {
        public override bool IsMetBy(string action) => action == Name;
    }

    /// <summary>As in <c>use(P, c, register)</c>.</summary>
    public sealed record Channel(Place Place, string Name) : Question(Place, Name)
    {
        /// <summary>Whether the service is on a system, which hides no requests.</summary>
        public bool IsShared { get; init; }

        public override bool IsMetBy(string action) => MethodOf(action) is not null;

        /// <summary>The method that an action requests on this channel, or null if it is no such request.</summary>
        public string? MethodOf(string action)
        {
            bool isRequest = action.Length > Name.Length && action[Name.Length] == '.';
            if (!isRequest || !action.StartsWith(Name, StringComparison.Ordinal))
                return null;
            return action[(Name.Length + 1)..];
        }
    }
}
