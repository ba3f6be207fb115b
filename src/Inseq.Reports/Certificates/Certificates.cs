using System.Text.Json;
using Inseq.Core;
using Inseq.Search;

namespace Inseq.Reports;

/// <summary>Writes what the kernel reads (docs/trust.md): the command's own fields, and beside them the question and the evidence.</summary>
internal static class Certificates
{
    public static void Shortest(string path, Action<Utf8JsonWriter> fields, Model input, ShortestResult result) =>
        Write(path, "shortest", fields, json =>
        {
            json.Object("question", () =>
            {
                json.States("states", result.Thread);
                if (input.Code is not null)
                    Input(json, input);
            });
            json.Object(
                "evidence",
                result.Proof is not { } proof
                    ? null
                    : () =>
                    {
                        json.List("tours", proof.Tours, tour => json.Object(null, () =>
                            {
                                json.WriteNumber("anchor", tour.Anchor);
                                json.List("true", tour.Conditions.Where(condition => condition.Value), condition =>
                                    json.WriteNumberValue(condition.Variable)
                                );
                            }));
                        json.List("order", proof.Order, step =>
                            json.WriteStringValue(
                                $"{(step.Dropped ? "-" : "")}{"xpt"[(int)step.Slot.Kind]}{step.Slot.Index}"
                            )
                        );
                    }
            );
        });

    public static void Equal(
        string path,
        Action<Utf8JsonWriter> fields,
        Model left,
        Model right,
        Comparison comparison
    ) => Write(path, "equal", fields, json =>
        {
            // The kernel numbers the states of code by their positions, with 0 for D.
            static int Number(Model model, int state) => model.Code is null ? state : model.Thread.Position(state) ?? 0;

            json.Object("question", () =>
            {
                json.Object("left", () => Input(json, left));
                json.Object("right", () => Input(json, right));
            });
            json.Object(
                "evidence",
                !comparison.AreEqual
                    ? null
                    : () =>
                        json.List("bisimulation", Separation.Bisimulation(left.Thread, right.Thread), pair =>
                            json.List(null, [Number(left, pair.Left), Number(right, pair.Right)], json.WriteNumberValue)
                        )
            );
        });

    /// <summary>False, with nothing written, if the answer has no evidence that the kernel can check.</summary>
    public static bool Jumps(
        string path,
        Action<Utf8JsonWriter> fields,
        JumpQuestion question,
        int? n,
        JumpResult result,
        JumpResult? deeper
    )
    {
        JumpInvariant? invariant = (deeper ?? result).Invariant;
        if (n is null ? result.Code is null || invariant is null : result.Code is null && invariant is null)
            return false;

        Write(path, "jumps", fields, json =>
        {
            json.Object("question", () =>
            {
                json.WriteNumber("k", question.K);
                json.Number("n", n);
                json.Number("length", question.Length);
                json.Number("actions", question.OtherActions);
            });
            json.Object(
                "evidence",
                invariant is null
                    ? null
                    : () =>
                    {
                        json.WriteNumber("depth", invariant.Depth);
                        json.List("invariant", invariant.Crossings, crossing =>
                            json.List(null, crossing, json.WriteNumberValue)
                        );
                    }
            );
        });
        return true;
    }

    private static void Input(Utf8JsonWriter json, Model model)
    {
        if (model.Code is null)
        {
            json.States("states", model.Thread);
            return;
        }

        json.WriteString("code", model.Code.ToString());
        json.WriteNumber("start", model.Start);
    }

    private static void Write(
        string path,
        string command,
        Action<Utf8JsonWriter> fields,
        Action<Utf8JsonWriter> rest
    ) => AtomicFile.Write(path, text => Json.Write(text, json =>
            {
                json.WriteNumber("format", Kernel.Verifier.Format);
                json.WriteString("command", command);
                fields(json);
                rest(json);
            }));
}
