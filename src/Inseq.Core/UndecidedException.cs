namespace Inseq.Core;

/// <summary>A method ran out of budget or does not apply. The answer is unknown, which is never a "no".</summary>
/// <param name="reason">Why, as a report shows it.</param>
public sealed class UndecidedException(string reason) : Exception(reason);
