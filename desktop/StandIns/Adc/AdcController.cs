using LcdFirmware.StandIns;

namespace System.Device.Adc;

[StandIn("System.Device.Adc")]
public enum AdcChannelMode
{
    SingleEnded,
    Differential,
}

[StandIn("System.Device.Adc")]
public class AdcController
{
    public virtual int ChannelCount => AnalogInputs.Channels;

    public virtual AdcChannelMode ChannelMode { get; set; }

    public virtual int MinValue => 0;

    public virtual int MaxValue => AnalogInputs.FullScale;

    public virtual int ResolutionInBits => AnalogInputs.Bits;

    public virtual bool IsChannelModeSupported(AdcChannelMode channelMode) => channelMode == AdcChannelMode.SingleEnded;

    public virtual AdcChannel OpenChannel(int channelNumber) => new(this, AnalogInputs.Checked(channelNumber));
}
