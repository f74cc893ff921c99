using LcdFirmware.StandIns;

namespace System.Device.I2c;

[StandIn("System.Device.I2c")]
public enum I2cTransferStatus
{
    UnknownError,
    FullTransfer,
    ClockStretchTimeout,
    PartialTransfer,
    SlaveAddressNotAcknowledged,
}

[StandIn("System.Device.I2c")]
public struct I2cTransferResult
{
    internal I2cTransferResult(I2cTransferStatus status, uint bytesTransferred) => (Status, BytesTransferred) = (status, bytesTransferred);

    public uint BytesTransferred { get; }

    public I2cTransferStatus Status { get; }
}
