using Cascade.Core.Reading;
using Cascade.Host.Polling;
using Cascade.Host.Running;
using Cascade.Host.Web.Http;

namespace Cascade.Host.Web;

/// <summary>A console that is tried until it starts: its port may come free, or its address arrive with the network.</summary>
internal sealed class RetryingWebConsole(RunContext run, AccessRules access) : IPolled, IDisposable
{
    public const string Notice = "console";

    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(5);

    private WebConsole? console;

    public string Subject => "console starter";

    public TimeSpan Poll(TimeSpan now)
    {
        try
        {
            console ??= new WebConsole(run, access);
            run.Player.Notices.Forget(Notice);
            return Timeout.InfiniteTimeSpan;
        }
        catch (BadInputException bad)
        {
            run.Player.Notices.Report(Notice, bad.Message);
            return RetryInterval;
        }
    }

    public void Dispose() => console?.Dispose();
}
