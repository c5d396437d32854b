using System.Device.Spi;
using System.Runtime.ExceptionServices;
using Cascade.Outputs.Chains;
using Cascade.Outputs.Chains.Spi;

namespace Cascade.Outputs.Chains.Spi;

/// <summary>
/// Writes the backup line on a thread of its own, since a write blocks and both lines must carry a frame at the same time.
/// </summary>
internal sealed class BackupSender : IDisposable
{
    private readonly SpiDevice device;
    private readonly byte[] transfer;
    private readonly Thread thread;
    private readonly SemaphoreSlim begun = new(0), ended = new(0);
    private ExceptionDispatchInfo? failure;
    private bool stopping;

    public BackupSender(SpiDevice device, byte[] transfer)
    {
        (this.device, this.transfer) = (device, transfer);
        thread = new Thread(Run) { IsBackground = true, Name = "backup line" };
        thread.Start();
    }

    public void Begin() => begun.Release();

    /// <summary>Waits until the transfer has left, and throws what writing it threw.</summary>
    public void End()
    {
        ended.Wait();
        failure?.Throw();
    }

    public void Dispose()
    {
        stopping = true;
        begun.Release();
        thread.Join();
        begun.Dispose();
        ended.Dispose();
        device.Dispose();
    }

    private void Run()
    {
        for (begun.Wait(); !stopping; begun.Wait())
        {
            try
            {
                device.Write(transfer);
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
            ended.Release();
        }
    }
}
