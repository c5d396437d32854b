using System.Drawing;
using Cascade.Core;

namespace Cascade.Outputs.Devices;

/// <summary>
/// LEDs that a program writes frames to, through the drivers that a show uses. A new device is dark. Writing allocates nothing, returns
/// when the frame has left, and may be done from any thread. After an <see cref="OutputException"/> the next write tries again.
/// </summary>
public abstract class LedDevice : IDisposable
{
    private readonly DevicePixels[] layouts;
    private readonly byte[] frame;
    private FrameRepeater? repeater;
    private bool isDisposed;

    private protected LedDevice(params DevicePixels[] layouts)
    {
        this.layouts = layouts;
        Pixels = layouts.Sum(layout => layout.Pixels);
        frame = new byte[layouts.Sum(layout => layout.Channels)];
    }

    /// <summary>How many pixels it has.</summary>
    public int Pixels { get; }

    /// <summary>How many channels its pixels have together: one for each letter of their order.</summary>
    public int Channels => frame.Length;

    /// <summary>What every value goes through, from the next write on. The default is <see cref="GammaTable.Linear"/>.</summary>
    public GammaTable Gamma { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); } = GammaTable.Linear;

    // Held for every use of the driver, by callers and by the repeater's thread.
    private protected object Gate { get; } = new();

    // False until the first write, and after Clear.
    private protected bool IsLit { get; private set; }

    /// <summary>
    /// Shows a colour on each pixel, from the first; those left over go dark. Alpha is ignored. A <c>w</c> channel takes over what red,
    /// green and blue have in common, or by itself shows the colour's luma.
    /// </summary>
    /// <exception cref="ArgumentException">There are more colours than <see cref="Pixels"/>.</exception>
    /// <exception cref="OutputException">The frame could not be sent.</exception>
    public void Write(ReadOnlySpan<Color> pixels)
    {
        if (pixels.Length > Pixels)
            throw new ArgumentException($"There are {pixels.Length} colours for {Pixels} pixels.", nameof(pixels));
        lock (Gate)
        {
            Array.Clear(frame);
            int at = 0;
            foreach (DevicePixels layout in layouts)
            {
                int count = Math.Min(layout.Pixels, pixels.Length);
                layout.Split(pixels[..count], Gamma, frame.AsSpan(at));
                pixels = pixels[count..];
                at += layout.Channels;
            }
            ShowFrame();
        }
    }

    /// <summary>Shows a value on each channel, pixel by pixel in the letters of the order; those left over go dark.</summary>
    /// <exception cref="ArgumentException">There are more values than <see cref="Channels"/>.</exception>
    /// <exception cref="OutputException">The frame could not be sent.</exception>
    public void WriteChannels(ReadOnlySpan<byte> channels)
    {
        if (channels.Length > Channels)
            throw new ArgumentException($"There are {channels.Length} values for {Channels} channels.", nameof(channels));
        lock (Gate)
        {
            GammaTable gamma = Gamma;
            for (int at = 0; at < channels.Length; at++)
                frame[at] = gamma[channels[at]];
            frame.AsSpan(channels.Length).Clear();
            ShowFrame();
        }
    }

    /// <summary>Darkens every LED until the next write.</summary>
    /// <exception cref="OutputException">The chips could not be reached.</exception>
    public void Clear()
    {
        lock (Gate)
        {
            ThrowIfDisposed();
            repeater?.Cancel();
            Array.Clear(frame);
            IsLit = false;
            SendDark();
        }
    }

    /// <summary>Leaves the LEDs dark, as far as they can be reached, and disposes the devices that were passed in.</summary>
    public void Dispose()
    {
        lock (Gate)
        {
            if (isDisposed)
                return;
            try
            {
                Clear();
            }
            catch (IOException)
            {
                // Nothing more can be done for LEDs that cannot be reached.
            }
            finally
            {
                isDisposed = true;
                repeater?.Stop();
                Close();
            }
        }
        GC.SuppressFinalize(this);
    }

    private protected abstract void Send(ReadOnlySpan<byte> channels);

    private protected abstract void SendDark();

    private protected abstract void Close();

    private protected void ThrowIfDisposed() => ObjectDisposedException.ThrowIf(isDisposed, this);

    // Ends the constructor of a chain, which has no reset: it is sent a dark frame, and closed again if that fails.
    private protected void Start(TimeSpan? repeatAfter)
    {
        try
        {
            SendDark();
        }
        catch
        {
            Close();
            throw;
        }
        repeater = repeatAfter is { } idleTime ? new(Gate, idleTime, () => Send(frame)) : null;
    }

    // Under the gate. Sends the values as they stand, which are zeros on a dark device.
    private protected void ShowFrame()
    {
        ThrowIfDisposed();
        repeater?.Cancel();
        IsLit = true;
        Send(frame);
        repeater?.Schedule();
    }
}
