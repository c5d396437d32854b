using System.Collections.Concurrent;
using System.Device.Gpio;

namespace Cascade.Tests.Harness;

/// <summary>
/// The pins of a <see cref="FakeHardware"/>. A test drives the inputs with <see cref="Drive"/> and sees the outputs in
/// <see cref="Writes"/>.
/// </summary>
internal sealed class FakeGpioDriver : GpioDriver
{
    private readonly ConcurrentDictionary<int, PinMode> modes = [];
    private readonly ConcurrentDictionary<int, PinValue> levels = [];
    private readonly ConcurrentDictionary<(int Pin, PinChangeEventHandler Handler), PinEventTypes> listeners = [];
    private readonly ConcurrentQueue<(int, PinValue)> writes = [];

    /// <summary>While set, opening, reading or writing any pin fails.</summary>
    public bool Fails { get; set; }

    public IReadOnlyList<(int Pin, PinValue Level)> Writes => [.. writes];

    protected override int PinCount => 54;

    /// <summary>Null while the pin is closed.</summary>
    public PinMode? ModeOf(int pin) => modes.TryGetValue(pin, out PinMode mode) ? mode : null;

    /// <summary>A pin that nothing drives follows its pull-up.</summary>
    public PinValue LevelOf(int pin) => levels.GetValueOrDefault(pin, ModeOf(pin) == PinMode.InputPullUp);

    /// <summary>Sets a level from outside, and tells those who listen for the edge.</summary>
    public void Drive(int pin, PinValue level)
    {
        PinEventTypes edge =
            LevelOf(pin) == level ? PinEventTypes.None : level == PinValue.High ? PinEventTypes.Rising : PinEventTypes.Falling;
        levels[pin] = level;
        foreach (var (listener, _) in listeners.Where(each => each.Key.Pin == pin && (each.Value & edge) != 0))
            listener.Handler(this, new(edge, pin));
    }

    protected override void OpenPin(int pinNumber) => modes[Working(pinNumber)] = PinMode.Input;

    protected override void ClosePin(int pinNumber) => modes.TryRemove(pinNumber, out _);

    protected override void SetPinMode(int pinNumber, PinMode mode) => modes[pinNumber] = mode;

    protected override PinMode GetPinMode(int pinNumber) => modes[pinNumber];

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinValue Read(int pinNumber) => LevelOf(Working(pinNumber));

    protected override void Write(int pinNumber, PinValue value) => writes.Enqueue((pinNumber, levels[Working(pinNumber)] = value));

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
        listeners[(pinNumber, callback)] = eventTypes;

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        listeners.TryRemove((pinNumber, callback), out _);

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        throw new NotSupportedException("Listen with a callback.");

    private int Working(int pin) => Fails ? throw new IOException($"GPIO {pin} is busy") : pin;
}
