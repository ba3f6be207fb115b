using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>What one method of a service does in each state of that service.</summary>
/// <remarks>
/// A table is made once and lives as long as its service. If the tables of all methods would be too large together, or
/// the service lacks the method, the table stays empty and asks the service each time.
/// </remarks>
internal sealed class MethodTable
{
    private const long MostEntries = 1 << 24;

    private static readonly ConditionalWeakTable<Service, ConcurrentDictionary<string, MethodTable>> Known = [];

    private readonly Response[] responses;
    private readonly Func<int, Response> ask;

    private MethodTable(int length, Func<int, Response> ask, bool isWhole)
    {
        this.ask = ask;
        responses = new Response[length];
        for (int state = 0; state < length; state++)
            responses[state] = ask(state);
        CanRefuse = !isWhole || responses.Any(response => response.Reply == Reply.Refused);
    }

    /// <summary>Stands in for a service where the environment replies. It gives the first of the two replies.</summary>
    public static MethodTable Environment { get; } = new(1, _ => Response.Of(Reply.True, 0), isWhole: true);

    /// <summary>Stands in for a service where a process is S or D.</summary>
    public static MethodTable Never { get; } = new(1, Response.Wait, isWhole: true);

    /// <summary>If this is false, no state refuses the method.</summary>
    public bool CanRefuse { get; }

    public Response this[int state]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Response[] table = responses;
            return (uint)state < (uint)table.Length ? table[state] : ask(state);
        }
    }

    public static MethodTable Of(Service service, string method)
    {
        ConcurrentDictionary<string, MethodTable> tables = Known.GetOrCreateValue(service);
        if (tables.TryGetValue(method, out MethodTable? known))
            return known;

        bool fits = (long)service.StateCount * service.Methods.Count <= MostEntries;
        if (!fits || !service.Methods.Contains(method))
            return new MethodTable(0, Asking(service, method), isWhole: false);
        return tables.GetOrAdd(method, new MethodTable(service.StateCount, Asking(service, method), isWhole: true));
    }

    private static Func<int, Response> Asking(Service service, string method) =>
        state =>
        {
            if (service.Answer(state, method) is { } answer)
                return Response.Of(answer.Reply ? Reply.True : Reply.False, answer.Next);
            return service.Waits(state, method) ? Response.Wait(state) : Response.Of(Reply.Refused, state);
        };
}

/// <summary>What a service does with a request, and its state after that, in one number.</summary>
internal readonly struct Response
{
    /// <summary>The number of kinds: one for each <see cref="Checking.Reply"/>, and <see cref="Waiting"/>.</summary>
    public const int Kinds = 4;

    public const int Waiting = 3;

    private readonly uint bits;

    private Response(int kind, int next) => bits = (uint)next * Kinds + (uint)kind;

    public int Kind => (int)(bits % Kinds);

    public bool Waits => Kind == Waiting;

    /// <summary>It has a meaning only if the request does not wait.</summary>
    public Reply Reply => (Reply)Kind;

    public int Next => (int)(bits / Kinds);

    public static Response Of(Reply reply, int next) => new((int)reply, next);

    public static Response Wait(int state) => new(Waiting, state);
}
