using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>A clause <c>method when guard -> reply; updates</c> of a service with variables.</summary>
/// <remarks>
/// The first rule whose method and guard fit a request answers it. Without one, the service lacks the method in that
/// state. The reply and all updates are computed from the values before the request.
/// </remarks>
/// <param name="Method">The method, without its channel.</param>
/// <param name="Guard">A Boolean. It is the constant true if the clause has no <c>when</c>.</param>
/// <param name="Reply">A Boolean; null if the request waits, and then there are no updates.</param>
/// <param name="Updates">Each is for another variable.</param>
[Experimental(Plumbing.Id)]
public sealed record ServiceRule(
    string Method,
    ServiceExpression Guard,
    ServiceExpression? Reply,
    IReadOnlyList<ServiceUpdate> Updates
);

/// <summary>The update <c>variable := value</c>. In every reachable state, the value is within the range.</summary>
/// <param name="Variable">The index in <see cref="Service.Variables"/>.</param>
/// <param name="Value">Its next value.</param>
[Experimental(Plumbing.Id)]
public sealed record ServiceUpdate(int Variable, ServiceExpression Value);
