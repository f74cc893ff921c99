using LcdFirmware.Simulator;
using LcdFirmware.StandIns;

namespace System.Device.Adc;

[StandIn("System.Device.Adc")]
public class AdcChannel : IDisposable
{
    private readonly Board _board = Board.Current;
    private readonly int _number;
    private bool _isDisposed;

    internal AdcChannel(AdcController controller, int number) => (Controller, _number) = (controller, number);

    public AdcController Controller { get; }

    /// <summary>Gives what <see cref="AnalogInputs"/> holds, in the time that reading a digital pin takes.</summary>
    public virtual int ReadValue()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        _board.ChargeRead();
        return _board.Peripheral<AnalogInputs>()[_number];
    }

    public double ReadRatio() => (double)ReadValue() / Controller.MaxValue;

    public void Dispose()
    {
        _isDisposed = true;
        GC.SuppressFinalize(this);
    }
}
