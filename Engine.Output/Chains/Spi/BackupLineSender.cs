using System.Device.Spi;
using System.Runtime.ExceptionServices;

namespace Cascade.Outputs.Chains.Spi;

/// <summary>
/// Writes the backup line on a thread of its own, since a write blocks and both lines must carry a frame at the same time. The bus's
/// thread calls <see cref="Begin"/> and then <see cref="End"/>, and leaves the transfer alone in between.
/// </summary>
internal sealed class BackupLineSender : IDisposable
{
    private readonly SpiDevice device;
    private readonly byte[] transfer;
    private readonly Thread thread;
    private readonly SemaphoreSlim begun = new(0), ended = new(0);

    // The semaphores order every access to these two.
    private ExceptionDispatchInfo? failure;
    private bool stopping;

    public BackupLineSender(SpiDevice device, byte[] transfer)
    {
        this.device = device;
        this.transfer = transfer;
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

    // No exception escapes: each is handed to the bus's thread, which fails the output.
    private void Run()
    {
        for (begun.Wait(); !stopping; begun.Wait())
        {
            try
            {
                device.Write(transfer);
                failure = null;
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
            ended.Release();
        }
    }
}
