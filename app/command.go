package app

import (
	"github.com/codus-nullus/pbx-auth/adapters/totp"
	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// What the operator's calls take and give, so that a command imports this package alone.
type (
	// Role is [domain.Role].
	Role = domain.Role
	// Keyring is [domain.Keyring].
	Keyring = domain.Keyring
	// StaffCredentials is [ports.StaffCredentials].
	StaffCredentials = ports.StaffCredentials
	// ImportReport is [ports.ImportReport].
	ImportReport = ports.ImportReport
)

// TerminalQR draws an otpauth URI as a QR code.
func TerminalQR(uri string) (string, error) { return totp.Terminal(uri) }
