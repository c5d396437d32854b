using System.Diagnostics;

namespace Cascade.Tests.Harness;

/// <summary>Programs from outside the project that some tests are checked against.</summary>
internal static class Tools
{
    /// <summary>Skips the test, unless CASCADE_NO_SKIPS is set, as it is in CI: then the test fails.</summary>
    public static void Need(bool present, string what)
    {
        Assert.True(present || Environment.GetEnvironmentVariable("CASCADE_NO_SKIPS") is null, $"This test needs {what}.");
        Assert.SkipUnless(present, $"This test needs {what}.");
    }

    /// <summary>The path of a program that the test needs.</summary>
    public static string Find(string program)
    {
        string[] folders = [.. (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator), "/usr/sbin", "/sbin"];
        string? path =
            folders.Select(folder => Path.Join(folder, program + (OperatingSystem.IsWindows() ? ".exe" : ""))).FirstOrDefault(File.Exists);
        Need(path is not null, program);
        return path!;
    }

    /// <summary>Runs a program to its end.</summary>
    public static Cli Run(string program, params string[] arguments) => Run(new ProcessStartInfo(Find(program), arguments));

    public static Cli Run(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }
}
