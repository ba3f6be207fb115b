using Inseq.Core;

namespace Inseq.Search;

/// <summary>Code that an engine offers as having the a-n-property from this position.</summary>
internal sealed record JumpWitness(Code Code, int Start);
