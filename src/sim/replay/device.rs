//! The chips that can stand between I2C and a display.

use crate::sim::BackpackWiring;
use crate::sim::board::ExpanderModel;
use crate::sim::panel::Model;

/// The chip that takes the display's bytes in an I2C capture.
///
/// An MCP expander is recognised by messages to 0x20 to 0x27 that begin with one of its registers.
/// A controller with built-in I2C is recognised by messages to 0x3C to 0x3F that begin with a control
/// byte, and each variant says what sets it apart. Anything else is taken for a PCF8574.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum I2cDevice {
    /// The expander of the usual backpack.
    Pcf8574,
    /// The expander of Adafruit's backpack.
    Mcp23008,
    /// The expander of Adafruit's RGB shield and Pi plate.
    Mcp23017,
    /// The controller of the Grove, DFRobot and Waveshare modules, at 0x3E. Any other controller
    /// can look like it, if the capture lacks the init sequence.
    Aip31068,
    /// The controller of the AQM0802 and AQM1602, at 0x3E. The host sets its power or its contrast.
    St7032,
    /// The controller of the NHD-C0220BiZ. It gets the same settings as an ST7032, but at another
    /// address or for a panel of three rows.
    St7036,
    /// The controller of OLEDs such as the SO1602A, also sold as SSD1311. The host sends its
    /// extended instructions, or addresses the rows of its four-line mode at 0x3C or 0x3D.
    Us2066,
}

impl I2cDevice {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Pcf8574 => "PCF8574",
            Self::Mcp23008 => "MCP23008",
            Self::Mcp23017 => "MCP23017",
            Self::Aip31068 => "AiP31068",
            Self::St7032 => "ST7032",
            Self::St7036 => "ST7036",
            Self::Us2066 => "US2066",
        }
    }

    /// If this is an expander, its model and its usual wiring.
    pub(super) fn expander(self, address: u8) -> Option<(ExpanderModel, BackpackWiring)> {
        Some(match self {
            Self::Pcf8574 => (ExpanderModel::Pcf8574 { address }, BackpackWiring::COMMON),
            Self::Mcp23008 => (ExpanderModel::Mcp23008 { address }, BackpackWiring::ADAFRUIT_I2C),
            Self::Mcp23017 => {
                (ExpanderModel::Mcp23017 { address }, BackpackWiring::ADAFRUIT_RGB_PLATE)
            }
            Self::Aip31068 | Self::St7032 | Self::St7036 | Self::Us2066 => return None,
        })
    }

    /// If this is a controller, its model.
    pub(super) fn controller(self) -> Option<Model> {
        match self {
            Self::Aip31068 => Some(Model::Aip31068),
            Self::St7032 => Some(Model::St7032),
            Self::St7036 => Some(Model::St7036),
            Self::Us2066 => Some(Model::Us2066),
            Self::Pcf8574 | Self::Mcp23008 | Self::Mcp23017 => None,
        }
    }
}
