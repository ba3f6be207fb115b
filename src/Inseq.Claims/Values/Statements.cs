using Inseq.Core;

namespace Inseq.Claims;

/// <summary>What follows from a statement's truth and its evidence together.</summary>
internal static class Statements
{
    public static Value<Truth> Unknown(string reason) => Computed.Value<Truth>(new Truth.Unknown(reason));

    extension(Value<Truth> statement)
    {
        /// <summary>
        /// Whether it fails on more than the say of a sample, which may have missed the case that counts.
        /// </summary>
        public bool IsRefuted => statement.Content is Truth.Fails && statement.Support.Evidence != Evidence.Sample;

        public Value<Truth> Negated() => new(statement.Content.Negated(), statement.Support);

        /// <summary>Whether it holds, for a computation that goes on from there.</summary>
        /// <exception cref="UndecidedException">It is unknown, or only sampled.</exception>
        public bool Decided()
        {
            if (statement.Content is Truth.Unknown unknown)
                throw new UndecidedException(unknown.Reason);
            if (statement.Support.Evidence == Evidence.Sample)
                throw new UndecidedException("a computation would have to rest on a sample");
            return statement.Content is Truth.Holds;
        }
    }
}
