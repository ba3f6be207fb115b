using System.Globalization;
using System.Text.RegularExpressions;
using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>Compiles and runs Spin's verifier. Each model has a folder, so that several can run at once.</summary>
internal abstract class SpinFixture : Workspace
{
    /// <summary>Runs the commands in the head of an export, and reads the result as the head says.</summary>
    protected SpinAnswer Follow(string export)
    {
        string[] commands = [.. export.Split('\n')[2..5].Select(line => line.Trim())];
        SpinAnswer answer = Verify(export, commands, [""]).Single();
        Assert.That(answer.WasTooDeep, Is.False, export);
        if (export.Contains("An error means that the formula HOLDS", StringComparison.Ordinal))
            return answer with { Holds = !answer.Holds };
        return answer;
    }

    /// <summary>Runs the last command once for each option. The models are small, so gcc need not optimise.</summary>
    protected SpinAnswer[] Verify(string model, string[] commands, IReadOnlyList<string> options)
    {
        const string Separator = "=== next ===";
        string folder = Directory.CreateDirectory(In(Path.GetRandomFileName())).FullName;
        File.WriteAllText(Path.Combine(folder, "model.pml"), model);

        string compile = commands[1].Replace("-O2", "-O0", StringComparison.Ordinal);
        Outcome built = Shell($"cd {folder} && timeout 120 {commands[0]} && {compile}");
        Assert.That(built.Exit, Is.Zero, $"{built.Out}{built.Error}\n{model}");

        IEnumerable<string> runs = options.Select(option => $"{commands[2]} -w14 -m100000 {option}");
        string output = Succeeds($"cd {folder} && {string.Join($" && echo '{Separator}' && ", runs)}");
        Directory.Delete(folder, recursive: true);
        return [.. output.Split(Separator).Select(run => SpinAnswer.Read(run, model))];
    }

    protected static CheckOutcome.Decided Decided(CheckOutcome outcome)
    {
        Assert.That(outcome, Is.InstanceOf<CheckOutcome.Decided>());
        return (CheckOutcome.Decided)outcome;
    }

    protected static long States(ThreadSystem system) =>
        ((StateCount.Exactly)SystemChecker.Count(system, new Allowance())).States;

    protected static void OnAllCores(int seeds, Action<int> test) =>
        Parallel.For(0, seeds, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, test);
}

/// <summary>What a search has found. If it was cut short, only an error means anything.</summary>
internal sealed record SpinAnswer(bool Holds, long States, bool WasTooDeep = false)
{
    public static SpinAnswer Read(string output, string model)
    {
        Match errors = Regex.Match(output, @"errors: (\d+)");
        Match states = Regex.Match(output, @"(\d+) states, stored");
        Assert.That(errors.Success && states.Success, output + model);

        // Any other error is a fault in the model or in its commands, and no verdict.
        bool holds = errors.Groups[1].Value == "0";
        if (holds)
            Assert.That(output, Does.Not.Contain("Search not completed"), model);
        else
            Assert.That(output, Does.Match("pan:1: (assertion violated|acceptance cycle|end state in claim)"), model);
        long stored = long.Parse(states.Groups[1].Value, CultureInfo.InvariantCulture);
        return new SpinAnswer(holds, stored, output.Contains("depth too small", StringComparison.Ordinal));
    }
}
