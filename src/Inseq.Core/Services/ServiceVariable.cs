using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>A bounded variable of a <see cref="Service"/>.</summary>
/// <param name="Name">Its name, without the channel.</param>
/// <param name="Low">Its least value.</param>
/// <param name="High">Its greatest value.</param>
/// <param name="IsBoolean">Whether its values 0 and 1 stand for false and true.</param>
[Experimental(Plumbing.Id)]
public sealed record ServiceVariable(string Name, int Low, int High, bool IsBoolean);
