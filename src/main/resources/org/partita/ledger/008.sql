-- What sources say that bears on which work or contributor they mean. The ID is a fingerprint of the description.
-- The mentions of a block are grouped together. A block is named by one of its keys or mentions.
CREATE TABLE mention (
    id          TEXT PRIMARY KEY,
    block       TEXT NOT NULL,
    description TEXT NOT NULL
);
CREATE INDEX mention_block ON mention (block, id);

CREATE TABLE block_key (
    text  TEXT PRIMARY KEY,
    block TEXT NOT NULL
) WITHOUT ROWID;
CREATE INDEX block_key_block ON block_key (block);

-- The record that each source's mention is on. Source 0 is a cataloguer's own description of the record.
CREATE TABLE placement (
    mention TEXT NOT NULL,
    source  INTEGER NOT NULL,
    record  TEXT NOT NULL, -- '' until its block is decided
    former  TEXT NOT NULL, -- the records that it was on when they were merged, oldest first
    hold    TEXT NOT NULL,
    entry   TEXT NOT NULL, -- the repertoire's key for its group, or ''
    part    INTEGER NOT NULL,
    reason  TEXT NOT NULL,
    PRIMARY KEY (mention, source)
) WITHOUT ROWID;
CREATE INDEX placement_source ON placement (source);
CREATE INDEX placement_record ON placement (record);

CREATE INDEX merged_claim_source ON merged_claim (source);

-- Sources up to this one were stored without their mentions.
INSERT INTO setting SELECT 'sources-without-mentions', '' || id FROM source WHERE id = (SELECT max(id) FROM source);

-- Every number that a source has arrived under. A source keeps its first key, since its URIs follow from that.
CREATE TABLE known_number (
    number TEXT NOT NULL,
    system TEXT NOT NULL,
    source INTEGER NOT NULL,
    PRIMARY KEY (number, system, source)
) WITHOUT ROWID;
CREATE INDEX known_number_source ON known_number (source);

-- The 001 and the library system's own number of the record that a harvested item gives. Null until they are read from its stub.
ALTER TABLE harvested_item ADD COLUMN number TEXT;
ALTER TABLE harvested_item ADD COLUMN own_number TEXT;
CREATE INDEX harvested_item_number ON harvested_item (number, repository);
CREATE INDEX harvested_item_own_number ON harvested_item (own_number, repository);

-- Source records whose containers are not published. What they claim stays off public works and contributors.
CREATE TABLE withheld_source (
    source INTEGER PRIMARY KEY
);

-- The names of the contributors that cataloguers have unpublished, as subject headings are compared with them.
CREATE TABLE withheld_name (
    text   TEXT NOT NULL,
    record TEXT NOT NULL,
    PRIMARY KEY (text, record)
) WITHOUT ROWID;
CREATE INDEX withheld_name_record ON withheld_name (record);

-- A record's versions up to this change are for staff only, as they may hold what has since become private.
CREATE TABLE withheld_history (
    record TEXT PRIMARY KEY,
    change INTEGER NOT NULL
) WITHOUT ROWID;

-- What its sources last said of an edited record that none claims now. It tells the edits apart if one comes back.
CREATE TABLE former_claim (
    record      TEXT PRIMARY KEY,
    description TEXT NOT NULL
);
