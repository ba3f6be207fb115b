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
        return [.. output.Split(Separator).Select(SpinAnswer.Read)];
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

/// <summary>What a search that was not cut short has found.</summary>
internal sealed record SpinAnswer(bool Holds, long States)
{
    public static SpinAnswer Read(string output)
    {
        Match errors = Regex.Match(output, @"errors: (\d+)");
        Match states = Regex.Match(output, @"(\d+) states, stored");
        Assert.That(errors.Success && states.Success, output);
        Assert.That(output, Does.Not.Match("too small|out of memory|too many|aborting|invalid end state \\(at"));
        return new SpinAnswer(
            errors.Groups[1].Value == "0",
            long.Parse(states.Groups[1].Value, CultureInfo.InvariantCulture)
        );
    }
}
