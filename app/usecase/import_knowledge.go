package usecase

import (
	"context"
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// knowledge is what the database and the earlier rows say about one batch of an import.
type knowledge struct {
	holders  map[domain.Email]domain.User
	users    map[uuid.UUID]domain.User
	accounts map[uuid.UUID]domain.Account
	// owners is by account.
	owners map[uuid.UUID]domain.User
	// mentions is by key. It outlives the batch in the store's notes.
	mentions    map[string]*mention
	hashClasses map[string]bool
}

// mention is what the file has said so far about an address or an id.
type mention struct {
	Line int `json:"l,omitzero"`

	// The rest is about an account.
	Name      string               `json:"n,omitzero"`
	Country   string               `json:"c,omitzero"`
	Tier      string               `json:"t,omitzero"`
	Status    domain.AccountStatus `json:"s,omitzero"`
	OwnerLine int                  `json:"o,omitzero"`
	// StandIn says that the import chose the present owner, who gives way to a better claim.
	StandIn bool `json:"i,omitzero"`
}

// idKey is empty for an id that a row leaves out. Having no @, it is never an address.
func idKey(kind string, id uuid.UUID) string {
	if id == uuid.Nil {
		return ""
	}
	return kind + id.String()
}

func userKey(u domain.User) string    { return idKey("u", u.ID) }
func accountKey(u domain.User) string { return idKey("a", u.AccountID) }

func (im *importer) lookUp(ctx context.Context, batch []candidate) (*knowledge, error) {
	k := &knowledge{
		holders: map[domain.Email]domain.User{}, users: map[uuid.UUID]domain.User{}, accounts: map[uuid.UUID]domain.Account{},
		owners: map[uuid.UUID]domain.User{}, mentions: map[string]*mention{}, hashClasses: map[string]bool{},
	}
	if err := k.loadMentions(ctx, im.Store, batch); err != nil {
		return nil, err
	}
	if err := k.loadUsers(ctx, im.Store, batch); err != nil {
		return nil, err
	}
	return k, k.loadAccounts(ctx, im.Store, batch)
}

// pick returns what of gives for each item, unless that is zero.
func pick[T any, K comparable](items []T, of func(T) K) (keys []K) {
	var zero K
	for _, item := range items {
		if key := of(item); key != zero {
			keys = append(keys, key)
		}
	}
	return keys
}

func (k *knowledge) loadUsers(ctx context.Context, store ports.TransferStore, batch []candidate) error {
	holders, err := store.MembersByEmail(ctx, pick(batch, func(c candidate) domain.Email { return c.User.Email }))
	if err != nil {
		return err
	}
	for _, m := range holders {
		k.holders[m.User.Email], k.users[m.User.ID] = m.User, m.User
	}
	ids := pick(batch, func(c candidate) uuid.UUID { return c.User.ID })
	others, err := store.MembersByID(ctx, slices.DeleteFunc(ids, func(id uuid.UUID) bool { return k.users[id].ID == id }))
	for _, m := range others {
		k.users[m.User.ID] = m.User
	}
	return err
}

// loadAccounts leaves out those that only skipped rows name.
func (k *knowledge) loadAccounts(ctx context.Context, store ports.TransferStore, batch []candidate) error {
	accounts, err := store.AccountsByID(ctx, pick(batch, func(c candidate) uuid.UUID {
		if _, taken := k.holders[c.User.Email]; taken {
			return uuid.Nil
		}
		return c.Account.ID
	}))
	if err != nil {
		return err
	}
	for _, account := range accounts {
		k.accounts[account.ID] = account
	}
	owners, err := store.Owners(ctx, pick(accounts, func(a domain.Account) uuid.UUID { return a.ID }))
	for _, m := range owners {
		k.owners[m.Account.ID] = m.User
	}
	return err
}

func (k *knowledge) loadMentions(ctx context.Context, store ports.TransferStore, batch []candidate) error {
	var keys []string
	for _, c := range batch {
		for _, key := range []string{string(c.User.Email), userKey(c.User), accountKey(c.User)} {
			if key != "" {
				keys, k.mentions[key] = append(keys, key), &mention{}
			}
		}
	}
	notes, err := store.Notes(ctx, keys)
	if err != nil {
		return err
	}
	for key, note := range notes {
		if err := json.Unmarshal([]byte(note), k.mentions[key]); err != nil {
			return err
		}
	}
	return nil
}

func (k *knowledge) saveMentions(ctx context.Context, store ports.TransferStore) error {
	notes := make(map[string]string, len(k.mentions))
	for key, said := range k.mentions {
		note, err := json.Marshal(said)
		if err != nil {
			return err
		}
		notes[key] = string(note)
	}
	return store.SaveNotes(ctx, notes)
}

// check returns everything that is wrong with a row, and notes what it mentions.
// The file's own contradictions come first, since the database holds its earlier rows too.
func (k *knowledge) check(c candidate, tiers []string) error {
	var badID, badAccount error
	if user, exists := k.users[c.User.ID]; exists && c.User.Email != "" && user.Email != c.User.Email {
		badID = domain.Invalid("user_id", "belongs to another user")
	}
	if _, taken := k.holders[c.User.Email]; !taken {
		badAccount = k.checkRoom(c, tiers)
	}
	return domain.JoinInvalid(
		c.refusal, k.once("email", string(c.User.Email), c.line), k.once("user_id", userKey(c.User), c.line), k.agree(c),
		badID, badAccount,
	)
}

func onLine(line int) string { return "line " + strconv.Itoa(line) }

// once refuses a key that an earlier row has mentioned.
func (k *knowledge) once(field, key string, line int) error {
	switch said := k.mentions[key]; {
	case said == nil:
	case said.Line != 0:
		return domain.Invalid(field, "is also on "+onLine(said.Line))
	default:
		said.Line = line
	}
	return nil
}

// agree refuses a row that contradicts an earlier one of its account.
func (k *knowledge) agree(c candidate) error {
	said := k.mentions[accountKey(c.User)]
	if said == nil {
		return nil
	}
	var differs, secondOwner error
	if company := c.Account.Company; said.Status == "" {
		said.Line, said.Name, said.Country, said.Tier, said.Status = c.line, company.Name, company.Country, company.PlanTier, c.Account.Status
	} else {
		first := domain.Account{Company: domain.Company{Name: said.Name, Country: said.Country, PlanTier: said.Tier}, Status: said.Status}
		differs = c.Account.CheckSame(first, onLine(said.Line))
	}
	if c.User.Owner && said.OwnerLine != 0 {
		secondOwner = domain.Invalid("owner", "is also set on "+onLine(said.OwnerLine)+", and an account has one owner")
	} else if c.User.Owner {
		said.OwnerLine = c.line
	}
	return domain.JoinInvalid(differs, secondOwner)
}

// checkRoom refuses a new user whose account can neither be made nor joined as it is.
func (k *knowledge) checkRoom(c candidate, tiers []string) error {
	account, exists := k.accounts[c.Account.ID]
	if tier := c.Account.Company.PlanTier; !exists {
		if tier == "" || slices.Contains(tiers, tier) {
			return nil
		}
		return domain.Invalid("plan_tier", "must be one of: "+strings.Join(tiers, ", ")+" (to keep another, add it to PBX_AUTH_PLAN_TIERS for this run)")
	}
	var secondOwner error
	if _, owned := k.owners[account.ID]; owned && c.User.Owner && !k.mentions[accountKey(c.User)].StandIn {
		secondOwner = domain.Invalid("owner", "must not be set, since the account exists and has an owner")
	}
	return domain.JoinInvalid(c.Account.CheckSame(account, "an existing account"), secondOwner)
}

// settleOwner decides whether a new user owns its account, which is never left
// without an owner: until a row claims it, the best heir so far stands in. When
// user takes a stand-in's place, that one is returned, to be saved first.
func (k *knowledge) settleOwner(user *domain.User) (former domain.User, replaced bool) {
	said := k.mentions[accountKey(*user)]
	if said == nil {
		user.Owner = true
		return former, false
	}
	former, owned := k.owners[user.AccountID]
	betterHeir := said.StandIn && user.Status != former.Status && user.InheritsBefore(former)
	if owned && !user.Owner && !betterHeir {
		return former, false
	}
	said.StandIn, user.Owner, former.Owner = !user.Owner, true, false
	k.owners[user.AccountID] = *user
	return former, owned
}
