//! The chips that can stand between I2C and a display.

use crate::sim::BackpackWiring;
use crate::sim::board::ExpanderModel;
use crate::sim::panel::Model;

/// The chip that takes the display's bytes in an I2C capture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum I2cDevice {
    /// The expander of the usual backpack.
    Pcf8574,
    /// The expander of Adafruit's backpack.
    Mcp23008,
    /// The expander of Adafruit's RGB shield and Pi plate.
    Mcp23017,
    /// The controller of the Grove, DFRobot and Waveshare modules, which has I2C built in.
    Aip31068,
    /// The controller of the AQM0802 and AQM1602, which has I2C built in.
    St7032,
}

impl I2cDevice {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Pcf8574 => "PCF8574",
            Self::Mcp23008 => "MCP23008",
            Self::Mcp23017 => "MCP23017",
            Self::Aip31068 => "AiP31068",
            Self::St7032 => "ST7032",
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
            Self::Aip31068 | Self::St7032 => return None,
        })
    }

    /// If this is a controller, its model.
    pub(super) fn controller(self) -> Option<Model> {
        match self {
            Self::Aip31068 => Some(Model::Aip31068),
            Self::St7032 => Some(Model::St7032),
            Self::Pcf8574 | Self::Mcp23008 | Self::Mcp23017 => None,
        }
    }
}
