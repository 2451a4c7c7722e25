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

-- Imports, harvests and undos. An empty text, or 0, stands for none.
CREATE TABLE run (
    number    INTEGER PRIMARY KEY,
    kind      TEXT NOT NULL,
    input     TEXT NOT NULL,
    source    TEXT NOT NULL,
    author    TEXT NOT NULL,
    schedule  TEXT NOT NULL,
    upload    TEXT NOT NULL,
    undoes    INTEGER NOT NULL,
    started   INTEGER NOT NULL,
    heard     INTEGER NOT NULL, -- when its process last told of it
    state     TEXT NOT NULL,
    summary   TEXT NOT NULL,
    failure   TEXT NOT NULL,
    undone_by INTEGER NOT NULL
);

CREATE TABLE run_report (
    run    INTEGER PRIMARY KEY,
    report TEXT NOT NULL -- JSON
);

-- The change numbers of the versions that each run saved.
CREATE TABLE run_change (
    run          INTEGER NOT NULL,
    first_change INTEGER NOT NULL,
    last_change  INTEGER NOT NULL,
    PRIMARY KEY (run, first_change)
) WITHOUT ROWID;

-- The source records that a run changed, and the fingerprint that it left on each.
CREATE TABLE run_source (
    run         INTEGER NOT NULL,
    source      INTEGER NOT NULL,
    fingerprint TEXT NOT NULL,
    PRIMARY KEY (run, source)
) WITHOUT ROWID;
CREATE INDEX run_source_source ON run_source (source, run);

-- Those of them that were there before the run, as the table "source" had them.
CREATE TABLE earlier_source (
    run         INTEGER NOT NULL,
    id          INTEGER NOT NULL,
    kind        TEXT NOT NULL,
    system      TEXT NOT NULL,
    number      TEXT NOT NULL,
    parent      TEXT,
    fingerprint TEXT NOT NULL,
    superseded  TEXT NOT NULL,
    deleted     INTEGER NOT NULL,
    marc        TEXT NOT NULL,
    PRIMARY KEY (run, id)
);

-- The last time on each schedule that a server has taken upon itself.
CREATE TABLE schedule_turn (
    schedule TEXT PRIMARY KEY,
    due      INTEGER NOT NULL
);
