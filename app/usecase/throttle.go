package usecase

import (
	"context"
	"encoding/hex"
	"strings"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// knownSourceTTL is how long after a sign-in its source counts as the user's own.
const knownSourceTTL = 365 * 24 * time.Hour

// quota is a number of requests per window.
type quota struct {
	name   string
	limit  int
	window time.Duration
}

var (
	// mailRequestsPerSource covers signups and forgotten passwords.
	mailRequestsPerSource = quota{"mail-requests", 100, time.Hour}
	// mailsPerSender covers invitations and changes of address.
	mailsPerSender             = quota{"mails-by", 100, time.Hour}
	mailsPerSenderAndRecipient = quota{"mails-by-to", mailCap, mailWindow}
)

// counterKey is a MAC, so that the table of counters holds no addresses.
func (s *service) counterKey(parts ...string) domain.Digest {
	return s.Vault.MAC("counter", []byte(strings.Join(parts, "\x00")))
}

// charge counts a request against a quota, and refuses it when the quota was used up.
func (s *service) charge(ctx context.Context, q quota, whose ...string) error {
	if s.NoRateLimits {
		return nil
	}
	now := s.now()
	used, err := s.Store.Count(ctx, s.counterKey(append([]string{q.name}, whose...)...), q.window, now)
	if err != nil {
		return err
	}
	return used.Allow(q.limit+1, now)
}

// chargeSource bounds the mail that one stranger can cause. A Go caller with no origin is not a stranger.
func (s *service) chargeSource(ctx context.Context) error {
	if network := ports.OriginOf(ctx).Network(); network != "" {
		return s.charge(ctx, mailRequestsPerSource, network)
	}
	return nil
}

// chargeSender bounds the mail that one account can send to addresses of its choosing.
func (s *service) chargeSender(ctx context.Context, sender domain.User, to domain.Email) error {
	if err := s.charge(ctx, mailsPerSender, sender.AccountID.String()); err != nil {
		return err
	}
	return s.charge(ctx, mailsPerSenderAndRecipient, sender.AccountID.String(), string(to))
}

// signInKeys names the counters of one address tried from one source. They
// exist for every address alike, registered or not.
type signInKeys struct {
	source, pair, address, known domain.Digest
}

func (s *service) signInKeys(ctx context.Context, email domain.Email) signInKeys {
	network, address := ports.OriginOf(ctx).Network(), string(email)
	return signInKeys{
		source:  s.counterKey("failures-from", network),
		pair:    s.counterKey("failures-of-from", address, network),
		address: s.counterKey("failures-of", address),
		known:   s.counterKey("known-source", address, network),
	}
}

// failures returns no counts when the throttles are off.
func (s *service) failures(ctx context.Context, keys signInKeys) (domain.SignInFailures, error) {
	if s.NoRateLimits {
		return domain.SignInFailures{}, nil
	}
	c, err := s.Store.Counters(ctx, []domain.Digest{keys.source, keys.pair, keys.address, keys.known})
	if err != nil {
		return domain.SignInFailures{}, err
	}
	return domain.SignInFailures{BySource: c[0], ByAddressAndSource: c[1], ByAddress: c[2], KnownSource: c[3].Open(s.now())}, nil
}

func (s *service) allowSignIn(ctx context.Context, keys signInKeys) error {
	failures, err := s.failures(ctx, keys)
	if err != nil {
		return err
	}
	return failures.Allow(s.now())
}

// allowInTurn is allowSignIn for a guess that has been hashed. Guesses sent all at
// once pass the first look together, so here those at one address take turns until
// their transactions end, and past the limit they learn nothing, right or wrong.
// Such a transaction takes no other lock.
func (s *service) allowInTurn(ctx context.Context, keys signInKeys) error {
	if s.NoRateLimits {
		return nil
	}
	if err := s.Store.Lock(ctx, "guesses:"+hex.EncodeToString(keys.address[:])); err != nil {
		return err
	}
	return s.allowSignIn(ctx, keys)
}

// allowRightPassword waits for a turn only at an address with failures, which spares the usual sign-in a lock.
func (s *service) allowRightPassword(ctx context.Context, keys signInKeys) error {
	failures, err := s.failures(ctx, keys)
	if err != nil {
		return err
	}
	if failures.ByAddress.Open(s.now()) {
		return s.Store.Transact(ctx, func(ctx context.Context) error { return s.allowInTurn(ctx, keys) })
	}
	return failures.Allow(s.now())
}

func (s *service) countFailure(ctx context.Context, keys signInKeys) error {
	if s.NoRateLimits {
		return nil
	}
	for _, key := range []domain.Digest{keys.source, keys.pair, keys.address} {
		if _, err := s.Store.Count(ctx, key, domain.SignInWindow, s.now()); err != nil {
			return err
		}
	}
	return nil
}

// trustSource notes that the holder of an address has shown who it is from this source.
func (s *service) trustSource(ctx context.Context, email domain.Email) error {
	keys := s.signInKeys(ctx, email)
	if err := s.Store.DeleteCounter(ctx, keys.pair); err != nil {
		return err
	}
	return s.Store.SetCounter(ctx, keys.known, domain.Counter{Count: 1, Until: s.now().Add(knownSourceTTL)})
}
